-- What each month's facts add up to, from the stream versions given. Like closings, they are a cache.
create table month_totals (
    books text not null,
    month date not null,
    until timestamptz not null, -- the end of the month, or of as much of it as the books have closed
    versions jsonb not null,
    stamp text not null, -- changes with the body
    body json not null,
    primary key (books, month)
);

-- The few figures of each plan that the scorecard needs. A plan runs to megabytes.
create table plan_figures (
    name text primary key,
    body json not null
);

-- These were folded by the second rules. They are a cache, and are made again.
delete from closings;
