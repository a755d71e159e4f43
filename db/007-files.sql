-- Mappings change how files are read, and no plan is made from them.
alter table heads drop column is_input;
alter table heads add column is_input boolean not null
    generated always as (stream not in ('access', 'mappings') and stream not like 'plan/%') stored;
create index heads_of_inputs on heads (stream) where is_input;

-- Files that wait for a person, and what became of those in the watched folder. The facts that they held are events.
create table received_files (
    id text primary key,
    at timestamptz not null,
    state text not null,
    body json not null,
    content bytea
);
create index received_files_by_state on received_files (state, at);
