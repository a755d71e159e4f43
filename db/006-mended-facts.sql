-- Stock by what was known at an earlier time must find the few facts that have been corrected or voided since.
create index facts_mended on facts (stream, version) where body ->> 'reason' is not null;
