-- What the service's role may do: add events and read them, but never change or delete one.
-- The service applies this at each start where it can reach the database as the owner.
-- By hand: psql -v service=ROLE -f db/roles.sql

grant usage on schema sawplan to :"service";
grant usage on all sequences in schema sawplan to :"service";
grant select, insert, update, delete on all tables in schema sawplan to :"service";
revoke update, delete, truncate on sawplan.mt_events from :"service";

-- Deleting a stream would cascade to its events.
revoke delete, truncate on sawplan.mt_streams from :"service";

-- Quartz creates its own tables here. They follow from the settings, so a backup leaves them out.
create schema if not exists sawplan_quartz;
grant usage, create on schema sawplan_quartz to :"service";
