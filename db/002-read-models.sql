-- Read models. Each can be emptied and built again from mt_events.

-- The last event of each stream. Plans read the input streams.
create table heads (
    stream text primary key,
    version bigint not null,
    hash text not null,
    recorded_at timestamptz not null,
    is_input boolean not null generated always as (stream <> 'access' and stream not like 'plan/%') stored
);
create index heads_of_inputs on heads (stream) where is_input;

-- The master data, and the head of the order book.
create table documents (
    name text primary key,
    body json not null
);

-- The key makes a ticket count once.
create table facts (
    kind text not null,
    id text not null,
    stream text not null,
    version bigint not null,
    earliest timestamptz not null,
    latest timestamptz not null,
    sales_line text, -- the board and sales order that it names
    body json not null,
    primary key (kind, id)
);
create index facts_by_time on facts (latest);
create index facts_by_version on facts (stream, version);
create index facts_by_sales_line on facts (sales_line, latest) where sales_line is not null;

-- The books as closed at an instant, from the stream versions given.
create table closings (
    zone text not null,
    at timestamptz not null,
    versions jsonb not null,
    body json not null,
    primary key (zone, at)
);

create table orders (
    id text primary key,
    supplier text not null,
    month date not null,
    is_open boolean not null,
    body json not null
);
create index orders_by_month on orders (month, id);

create table order_events (
    version bigint primary key,
    order_id text not null,
    answer_id text
);
create index order_events_by_order on order_events (order_id);
create index order_events_by_answer on order_events (answer_id) where answer_id is not null;

create table plans (
    id text primary key,
    level text not null,
    state text not null,
    is_trial boolean not null,
    requested_at timestamptz not null,
    due_at timestamptz,
    finished_at timestamptz,
    body json not null
);
create index plans_due on plans (due_at) where due_at is not null;
create index plans_by_finish on plans (level, finished_at);

create table keys (
    name text primary key,
    hash text not null unique,
    revoked boolean not null,
    body json not null
);
