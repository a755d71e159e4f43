-- A letter that a mail server put off is not tried again before this.
alter table outbox add column due_at timestamptz;

-- The addresses to which the last letter could not be delivered.
create table mail_refusals (
    address text primary key,
    reason text not null,
    at timestamptz not null
);
