-- What the service needs to run, and history does not hold.

-- A row is written with its events, and deleted once its message is confirmed.
create table outbox (
    id bigint generated always as identity primary key,
    message_id uuid not null,
    queue text not null,
    body text not null,
    created_at timestamptz not null,
    attempts integer not null default 0
);

-- What-ifs, frontiers, backtests and tunings. They decide nothing, so they are not events.
create table studies (
    id text primary key,
    position bigint generated always as identity,
    is_quick boolean not null,
    body json not null,
    inputs json, -- null once it has ended
    result json
);

create table session_keys (
    xml text not null
);

-- Tells a restored database from the one that the service last ran on.
create table installation (
    identity text
);
insert into installation values (null);
