-- What a what-if is set against: the same position without its changes.
alter table studies add column baseline json;

-- These were folded by the first rules. They are a cache, and are made again.
delete from closings;
