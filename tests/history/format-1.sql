SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA sawplan;
CREATE FUNCTION sawplan.mt_archive_stream(streamid character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  update sawplan.mt_streams set is_archived = TRUE where id = streamid ;
  update sawplan.mt_events set is_archived = TRUE where stream_id = streamid ;
END;
$$;
CREATE FUNCTION sawplan.mt_grams_array(words text, use_unaccent boolean DEFAULT false) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
        DECLARE
result text[];
        DECLARE
word text;
        DECLARE
clean_word text;
BEGIN
                FOREACH
word IN ARRAY string_to_array(words, ' ')
                LOOP
                     clean_word = regexp_replace(sawplan.mt_safe_unaccent(use_unaccent, word), '[^a-zA-Z0-9]+', '','g');
FOR i IN 1 .. length(clean_word)
                     LOOP
                         result := result || quote_literal(substr(lower(clean_word), i, 1));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 2));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 3));
END LOOP;
END LOOP;
RETURN ARRAY(SELECT DISTINCT e FROM unnest(result) AS a(e) ORDER BY e);
END;
$$;
CREATE FUNCTION sawplan.mt_grams_query(text, use_unaccent boolean DEFAULT false) RETURNS tsquery
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(sawplan.mt_grams_array($1, use_unaccent), ' & ') ::tsquery);
END
$_$;
CREATE FUNCTION sawplan.mt_grams_vector(text, use_unaccent boolean DEFAULT false) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(sawplan.mt_grams_array($1, use_unaccent), ' ') ::tsvector);
END
$_$;
CREATE FUNCTION sawplan.mt_immutable_date(value text) RETURNS date
    LANGUAGE sql IMMUTABLE
    AS $$
select value::date
$$;
CREATE FUNCTION sawplan.mt_immutable_time(value text) RETURNS time without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::time
$$;
CREATE FUNCTION sawplan.mt_immutable_timestamp(value text) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamp
$$;
CREATE FUNCTION sawplan.mt_immutable_timestamptz(value text) RETURNS timestamp with time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamptz
$$;
CREATE FUNCTION sawplan.mt_jsonb_append(jsonb, text[], jsonb, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    patch_expression ALIAS FOR $5;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
            END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_append_key_value(jsonb, text[], jsonb, boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    tmp_value jsonb;
    _key text;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN NOT tmp_value ?| ARRAY(SELECT jsonb_object_keys(val)) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_copy(jsonb, text[], text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_path ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = sawplan.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value::jsonb, TRUE);
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_duplicate(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    targets ALIAS FOR $3;
    tmp_value jsonb;
    target_path text[];
    target text;
BEGIN
    FOR target IN SELECT jsonb_array_elements_text(targets)
    LOOP
        target_path = sawplan.mt_jsonb_path_to_array(target, '\.');
        retval = sawplan.mt_jsonb_copy(retval, location, target_path);
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_fix_null_parent(jsonb, text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    dst_path ALIAS FOR $2;
    dst_path_segment text[] = ARRAY[]::text[];
    dst_path_array_length integer;
    i integer = 1;
BEGIN
    dst_path_array_length = array_length(dst_path, 1);
    WHILE i <=(dst_path_array_length - 1)
    LOOP
        dst_path_segment = dst_path_segment || ARRAY[dst_path[i]];
        IF retval #> dst_path_segment IS NULL OR retval #> dst_path_segment = 'null'::jsonb THEN
            retval = jsonb_set(retval, dst_path_segment, '{}'::jsonb, TRUE);
        END IF;
        i = i + 1;
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_increment(jsonb, text[], numeric) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    location ALIAS FOR $2;
    increment_value ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NULL THEN
        tmp_value = to_jsonb(0);
END IF;
RETURN jsonb_set(retval, location, to_jsonb(tmp_value::numeric + increment_value), TRUE);
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_insert(jsonb, text[], jsonb, integer, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    elm_index ALIAS FOR $4;
    if_not_exists ALIAS FOR $5;
    patch_expression ALIAS FOR $6;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF elm_index IS NULL THEN
            elm_index = jsonb_array_length(tmp_value) + 1;
        END IF;
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_move(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_name ALIAS FOR $3;
    dst_path text[];
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = retval #- src_path;
    dst_path = src_path;
    dst_path[array_length(dst_path, 1)] = dst_name;
    retval = sawplan.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value, TRUE);
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_patch(jsonb, jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    patchset ALIAS FOR $2;
    patch jsonb;
    patch_path text[];
    patch_expression jsonb;
    value jsonb;
BEGIN
    FOR patch IN SELECT * from jsonb_array_elements(patchset)
    LOOP
        patch_path = sawplan.mt_jsonb_path_to_array((patch->>'path')::text, '\.');
        patch_expression = null;
        IF (patch->>'type') IN ('remove', 'append_if_not_exists', 'insert_if_not_exists') AND (patch->>'expression') IS NOT NULL THEN
            patch_expression = jsonb_path_query_array(retval #> patch_path, (patch->>'expression')::jsonpath);
        END IF;
        CASE patch->>'type'
            WHEN 'set' THEN
                retval = jsonb_set(retval, patch_path, (patch->'value')::jsonb, TRUE);
            WHEN 'delete' THEN
                retval = retval#-patch_path;
            WHEN 'append' THEN
                retval = sawplan.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, FALSE);
            WHEN 'append_if_not_exists' THEN
                retval = sawplan.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, TRUE, patch_expression);
            WHEN 'append_key_value' THEN
                retval = sawplan.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, FALSE);
            WHEN 'append_key_value_if_not_exists' THEN
                retval = sawplan.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, TRUE);
            WHEN 'insert' THEN
                retval = sawplan.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, FALSE);
            WHEN 'insert_if_not_exists' THEN
                retval = sawplan.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, TRUE, patch_expression);
            WHEN 'remove' THEN
                retval = sawplan.mt_jsonb_remove(retval, patch_path, COALESCE(patch_expression, (patch->'value')::jsonb));
            WHEN 'remove_key' THEN
                retval = sawplan.mt_jsonb_remove_key(retval, patch_path, (patch->>'key'));
            WHEN 'duplicate' THEN
                retval = sawplan.mt_jsonb_duplicate(retval, patch_path, (patch->'targets')::jsonb);
            WHEN 'rename' THEN
                retval = sawplan.mt_jsonb_move(retval, patch_path, (patch->>'to')::text);
            WHEN 'increment' THEN
                retval = sawplan.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            WHEN 'increment_float' THEN
                retval = sawplan.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            ELSE NULL;
        END CASE;
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_path_to_array(text, character) RETURNS text[]
    LANGUAGE plpgsql
    AS $_$
DECLARE
    location ALIAS FOR $1;
    regex_pattern ALIAS FOR $2;
BEGIN
RETURN regexp_split_to_array(location, regex_pattern)::text[];
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_remove(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF jsonb_typeof(val) = 'array' THEN
            tmp_remove = val;
        ELSE
            tmp_remove = jsonb_build_array(val);
        END IF;
        FOR patch_remove IN SELECT * FROM jsonb_array_elements(tmp_remove)
        LOOP
            tmp_value =(SELECT jsonb_agg(elem)
            FROM jsonb_array_elements(tmp_value) AS elem
            WHERE elem <> patch_remove);
        END LOOP;
        IF tmp_value IS NULL THEN
            tmp_value = '[]'::jsonb;
        END IF;
    END IF;
    RETURN jsonb_set(retval, location, tmp_value, FALSE);
END;
$_$;
CREATE FUNCTION sawplan.mt_jsonb_remove_key(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    _key ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        RETURN jsonb_set(retval, location, tmp_value - _key, FALSE);
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION sawplan.mt_mark_event_progression(name character varying, last_encountered bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
INSERT INTO sawplan.mt_event_progression (name, last_seq_id, last_updated)
VALUES (name, last_encountered, transaction_timestamp())
ON CONFLICT ON CONSTRAINT pk_mt_event_progression
    DO
UPDATE SET last_seq_id = last_encountered, last_updated = transaction_timestamp();
END;
$$;
CREATE FUNCTION sawplan.mt_mark_progression_with_skip(shard_name character varying, ending_sequence bigint, starting_sequence bigint) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    current_value bigint;
BEGIN
    select last_seq_id into current_value from sawplan.mt_event_progression where name = shard_name;
    IF current_value is null then
        -- Bootstrap the high-water row on first invocation. Previously this branch
        -- returned 0, which left HighWaterAgent.CheckNowAsync polling forever because
        -- statistics.CurrentMark never advanced. Issue #4425.
        INSERT INTO sawplan.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
            -- Idempotent: a rebuild/replay re-marks the same skip (ending_sequence is the
            -- PK). Re-recording an existing gap is a no-op. Conflict target is the PK
            -- constraint (the bare column name collides with the function parameter). #4530.
            insert into sawplan.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
                on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        END IF;
        return ending_sequence;
    ELSIF current_value = starting_sequence THEN
        update sawplan.mt_event_progression SET last_seq_id = ending_sequence, last_updated = transaction_timestamp() where shard_name = name;
        insert into sawplan.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
            on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        return ending_sequence;
    ELSE
        return current_value;
    END IF;
END
$$;
CREATE FUNCTION sawplan.mt_quick_append_events(stream character varying, stream_type character varying, tenantid character varying, event_ids uuid[], event_types character varying[], dotnet_types character varying[], bodies jsonb[], bdatas bytea[], headers jsonb[], expected_version bigint DEFAULT NULL::bigint) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
	event_version bigint;
	stream_is_archived boolean;
	event_type varchar;
	event_id uuid;
	body jsonb;
	index int;
	seq bigint;
    actual_tenant varchar;
    is_new_stream boolean := false;
	return_value bigint[];
BEGIN
    if expected_version IS NOT NULL then
        -- COALESCE turns the NULL we get for a brand-new stream into 0, so a
        -- FetchForWriting against a non-existent stream (which sets
        -- ExpectedVersionOnServer = 0) and a StartStream(id, version: 0) both
        -- land on the new-stream branch instead of mis-firing the guard.
        select version, is_archived into event_version, stream_is_archived from sawplan.mt_streams where id = stream;
        if COALESCE(event_version, 0) != expected_version then
            RAISE EXCEPTION 'Stream version mismatch on ''%'': expected %, actual %', stream, expected_version, COALESCE(event_version, 0) USING ERRCODE = 'MT003';
        end if;
    else
        select version, is_archived into event_version, stream_is_archived from sawplan.mt_streams where id = stream;
    end if;
	if event_version IS NULL then
		event_version = 0;
		is_new_stream := true;
		-- #5456 follow-up: insert the FINAL version straight away rather than 0 plus a
		-- trailing UPDATE of the row we just wrote in this same transaction. That UPDATE
		-- is a second heap tuple + WAL record per stream creation for no observable gain
		-- -- nothing outside this transaction can see the intermediate 0. The trailing
		-- UPDATE below is skipped for this branch via is_new_stream.
		insert into sawplan.mt_streams (id, type, version, timestamp, tenant_id) values (stream, stream_type, COALESCE(array_length(event_ids, 1), 0), now(), tenantid);
    else
        if stream_is_archived then
            RAISE EXCEPTION 'Attempted to append event to archived stream with Id ''%''.', stream USING ERRCODE = 'MT001';
        end if;
        if tenantid IS NOT NULL then
            select tenant_id into actual_tenant from sawplan.mt_streams where id = stream;
            if actual_tenant != tenantid then
                RAISE EXCEPTION 'The tenantid does not match the existing stream';
            end if;
        end if;
	end if;
	index := 1;
	-- #5062: array_length('{}', 1) is NULL in PostgreSQL, not 0, so a call with an
	-- empty event array used to return ARRAY[NULL] -- a bigint[] whose only element
	-- is NULL, which Npgsql cannot read into long[] ('Cannot read a non-nullable
	-- collection of elements because the returned array contains nulls'). COALESCE
	-- makes the empty case mean what it says: zero events appended, so the final
	-- version is the stream's current version.
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];
	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('sawplan.mt_events_sequence');
		return_value := array_append(return_value, seq);
	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];
		-- #4515 / #4578 / Phase 2: bdatas[index] carries the binary payload
		-- for events opted in to binary serialization (NULL otherwise).
		-- bodies[index] is the {} JSON placeholder for those events so the
		-- existing data jsonb NOT NULL constraint stays intact.
		insert into sawplan.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived, headers)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, (now() at time zone 'utc'), dotnet_types[index], FALSE, headers[index]);
		index := index + 1;
	end loop;
	-- A brand-new stream already carries its final version from the insert above, so the
	-- UPDATE is only needed when we appended onto a stream that already existed.
	--
	-- #5539: and only when we actually appended something. With ZERO events this was a BLIND write-back
	-- of the version read at the top of the function, and under READ COMMITTED that is a lost update: the
	-- UPDATE waits on a concurrent appender's row lock, the winner commits, the WHERE clause is
	-- re-evaluated against the new row, and `set version = <the stale value>` lands -- leaving
	-- mt_streams.version BELOW the stream's own events. Every later append then computes a version that
	-- already exists and dies on pk_mt_events_stream_and_version, forever, until the row is repaired by
	-- hand. A non-empty call cannot do this: its first INSERT collides with the winner on that same
	-- primary key and rolls the whole thing back, which is why only the empty case was exposed.
	--
	-- Two independent guards, because either alone would have been enough and the cost of both is nil:
	--   * the append count -- appending nothing has nothing to write, so the correct number of statements
	--     is zero rather than one that happens to be harmless;
	--   * greatest(), so the write-back can never LOWER a stream's version whoever calls it. An append
	--     only ever moves a version forward, so this is a no-op on every correct path and a backstop on
	--     any future caller that reads the version and then writes it back.
	if not is_new_stream and COALESCE(array_length(event_ids, 1), 0) > 0 then
		update sawplan.mt_streams set version = greatest(version, event_version), timestamp = now() where id = stream;
	end if;
	return return_value;
END
$$;
CREATE FUNCTION sawplan.mt_safe_unaccent(use_unaccent boolean, word text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
IF use_unaccent THEN
    RETURN public.unaccent(word);
ELSE
    RETURN word;
END IF;
END;
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE sawplan.closings (
    zone text NOT NULL,
    at timestamp with time zone NOT NULL,
    versions jsonb NOT NULL,
    body json NOT NULL
);
CREATE TABLE sawplan.documents (
    name text NOT NULL,
    body json NOT NULL
);
CREATE TABLE sawplan.facts (
    kind text NOT NULL,
    id text NOT NULL,
    stream text NOT NULL,
    version bigint NOT NULL,
    earliest timestamp with time zone NOT NULL,
    latest timestamp with time zone NOT NULL,
    body json NOT NULL
);
CREATE TABLE sawplan.heads (
    stream text NOT NULL,
    version bigint NOT NULL,
    hash text NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    is_input boolean GENERATED ALWAYS AS (((stream <> 'access'::text) AND (stream !~~ 'plan/%'::text))) STORED NOT NULL
);
CREATE TABLE sawplan.installation (
    identity text
);
CREATE TABLE sawplan.keys (
    name text NOT NULL,
    hash text NOT NULL,
    revoked boolean NOT NULL,
    body json NOT NULL
);
CREATE TABLE sawplan.migrations (
    script text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE sawplan.mt_doc_deadletterevent (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE sawplan.mt_event_progression (
    name character varying NOT NULL,
    last_seq_id bigint,
    last_updated timestamp with time zone DEFAULT transaction_timestamp(),
    mode character varying DEFAULT 'none'::character varying,
    rebuild_threshold integer DEFAULT 0,
    assigned_node integer DEFAULT 0,
    heartbeat timestamp with time zone,
    agent_status character varying(20),
    pause_reason text,
    running_on_node integer,
    warning_behind_threshold bigint,
    critical_behind_threshold bigint,
    failure_category character varying(50),
    failure_event_sequence bigint,
    failure_event_type character varying(500),
    failure_event_tenant_id character varying(500)
);
CREATE TABLE sawplan.mt_event_projection_floors (
    name character varying NOT NULL,
    tenant_id character varying NOT NULL,
    floor bigint NOT NULL,
    last_updated timestamp with time zone DEFAULT transaction_timestamp()
);
CREATE TABLE sawplan.mt_events (
    seq_id bigint NOT NULL,
    id uuid NOT NULL,
    stream_id character varying,
    version bigint NOT NULL,
    data jsonb NOT NULL,
    bdata bytea,
    type character varying(500) NOT NULL,
    "timestamp" timestamp with time zone DEFAULT '2026-12-21 14:13:27.993611+00'::timestamp with time zone NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    mt_dotnet_type character varying,
    headers jsonb,
    is_archived boolean DEFAULT false
);
CREATE SEQUENCE sawplan.mt_events_sequence
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE sawplan.mt_events_sequence OWNED BY sawplan.mt_events.seq_id;
CREATE TABLE sawplan.mt_high_water_skips (
    ending_sequence bigint NOT NULL,
    starting_sequence bigint NOT NULL,
    "timestamp" timestamp with time zone DEFAULT transaction_timestamp()
);
CREATE TABLE sawplan.mt_streams (
    id character varying NOT NULL,
    type character varying,
    version bigint,
    "timestamp" timestamp with time zone DEFAULT now() NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    compacted_version bigint DEFAULT 0 NOT NULL,
    is_archived boolean DEFAULT false
);
CREATE TABLE sawplan.order_events (
    version bigint NOT NULL,
    order_id text NOT NULL,
    answer_id text
);
CREATE TABLE sawplan.orders (
    id text NOT NULL,
    supplier text NOT NULL,
    month date NOT NULL,
    is_open boolean NOT NULL,
    body json NOT NULL
);
CREATE TABLE sawplan.outbox (
    id bigint NOT NULL,
    message_id uuid NOT NULL,
    queue text NOT NULL,
    body text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL
);
ALTER TABLE sawplan.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME sawplan.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE sawplan.plans (
    id text NOT NULL,
    level text NOT NULL,
    state text NOT NULL,
    is_trial boolean NOT NULL,
    requested_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone,
    finished_at timestamp with time zone,
    body json NOT NULL
);
CREATE TABLE sawplan.session_keys (
    xml text NOT NULL
);
CREATE TABLE sawplan.studies (
    id text NOT NULL,
    "position" bigint NOT NULL,
    is_quick boolean NOT NULL,
    body json NOT NULL,
    inputs json,
    result json
);
ALTER TABLE sawplan.studies ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME sawplan.studies_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
COPY sawplan.closings (zone, at, versions, body) FROM stdin;
UTC	2027-02-22 00:00:00+00	{"demand": 2, "forest": 1, "master": 3, "mill/M": 6, "mill/N": 1, "orders": 18, "harvested": 1}	{"openedAt":"2027-02-01T00:00:00+00:00","at":"2027-02-22T00:00:00+00:00","logs":[{"mill":"M","log":"L","volume":30},{"mill":"N","log":"L","volume":4}],"boards":[{"mill":"M","board":"B","volume":12.5}],"forecast":[{"board":"B","month":"2027-02","volume":100},{"board":"B","month":"2027-03","volume":100},{"board":"B","month":"2027-04","volume":100},{"board":"B","month":"2027-05","volume":110}],"salesOrders":[{"order":"A\\u00F1o-1","board":"B","due":"2027-03-15","volume":80,"shipped":60}],"backlog":[],"openingDeliveries":[],"delivered":[{"order":{"supplier":"S","mill":"M","log":"L","month":"2027-02"},"volume":180}],"lastOutput":{"M":"2027-02-01T10:00:00+00:00"},"harvested":[{"stand":"A","area":1.8,"at":"2027-02-01T10:00:00+00:00","id":"H1"}]}
\.
COPY sawplan.documents (name, body) FROM stdin;
master	{"tables":{"settings":{"asOf":null,"timeZone":"UTC","currency":"USD","months":3,"weeks":4,"firmThrough":null,"orderLeadDays":14,"protection":"buffer","gamma":1,"yieldDeviation":0.05,"supplyDeviation":0.1,"uncertaintyBy":"log","exposureDays":30,"logExposureDays":null,"weekLogCover":null,"boardStockDays":0,"logStockDays":0,"protectCapacity":false,"discountRate":0,"overflowCost":null,"logCoverCost":null,"coverCostShare":0.25,"writeOffWeeks":13,"orderChangeCost":null,"gap":0.0001,"timeLimit":600,"tacticalCron":"off","operationalCron":"off","harvestCron":"off","approval":false,"replanShare":0.1,"staleDays":4},"mills":[{"mill":"M","sawCapacity":1000,"kilnCapacity":null,"reprocessCapacity":null,"outsourceCapacity":0,"contractDryingCapacity":0,"logYardCapacity":null,"greenCapacity":null,"dryCapacity":null,"sawCost":0,"kilnCost":0,"reprocessCost":0,"outsourceCost":0,"contractDryingCost":0,"logHoldingCost":0.1,"greenHoldingCost":0.2,"dryHoldingCost":0,"residuePrice":0,"email":null},{"mill":"N","sawCapacity":0,"kilnCapacity":null,"reprocessCapacity":null,"outsourceCapacity":0,"contractDryingCapacity":0,"logYardCapacity":null,"greenCapacity":null,"dryCapacity":null,"sawCost":0,"kilnCost":0,"reprocessCost":0,"outsourceCost":0,"contractDryingCost":0,"logHoldingCost":0.1,"greenHoldingCost":0,"dryHoldingCost":0,"residuePrice":0,"email":null}],"logs":[{"log":"L","yieldDeviation":null,"supplyDeviation":null,"extraSawCost":0,"sawEffort":1}],"boards":[{"board":"B","finish":"green","price":100,"surplusPrice":0,"surplusLimit":null,"lateCost":20,"reprocessShare":0,"minStock":0,"gamma":null}],"yields":[{"mill":null,"log":"L","pattern":"P","board":"B","yield":0.5}],"suppliers":[{"supplier":"S","terms":"contract","basis":null},{"supplier":"T","terms":"contract","basis":null}],"logPrices":[{"supplier":"S","mill":null,"log":"L","month":null,"price":10},{"supplier":"T","mill":null,"log":"L","month":null,"price":12}],"logLimits":[],"forecast":[],"salesOrders":[],"backlog":[],"stockTargets":[],"logStock":[],"boardStock":[],"deliveries":[],"downtime":[],"earlierOrders":[],"conversions":[]},"opening":{"openedAt":"2027-02-01T00:00:00+00:00","at":"2027-02-01T00:00:00+00:00","logs":[],"boards":[],"forecast":[{"board":"B","month":"2027-02","volume":100},{"board":"B","month":"2027-03","volume":100},{"board":"B","month":"2027-04","volume":100}],"salesOrders":[],"backlog":[],"openingDeliveries":[],"delivered":[],"lastOutput":{},"harvested":[]}}
orders	{"firmThrough":"2027-03","revisionFloor":65793602}
\.
COPY sawplan.facts (kind, id, stream, version, earliest, latest, body) FROM stdin;
log-arrival	T1	mill/M	3	2027-02-01 08:00:00+00	2027-02-01 08:00:00+00	{"original":{"type":"log-arrival","supplier":"S","log":"L","volume":1800,"orderId":null,"rejectedVolume":0,"basis":null,"factor":1,"mill":"M","at":"2027-02-01T08:00:00+00:00","id":"T1"},"current":{"type":"log-arrival","supplier":"S","log":"L","volume":180,"orderId":null,"rejectedVolume":0,"basis":null,"factor":1,"mill":"M","at":"2027-02-01T08:00:00+00:00","id":"T1"},"recordedAt":"2027-02-01T12:00:02.400308+00:00","position":1,"earliest":"2027-02-01T08:00:00+00:00","reason":"A slipped digit."}
log-arrival	T2	mill/M	4	2027-02-01 08:00:00+00	2027-02-01 08:00:00+00	{"original":{"type":"log-arrival","supplier":"S","log":"L","volume":7,"orderId":null,"rejectedVolume":0,"basis":null,"factor":1,"mill":"M","at":"2027-02-01T08:00:00+00:00","id":"T2"},"current":null,"recordedAt":"2027-02-01T12:00:02.400308+00:00","position":2,"earliest":"2027-02-01T08:00:00+00:00","reason":"Weighed twice."}
mill-output	O1	mill/M	5	2027-02-01 10:00:00+00	2027-02-01 10:00:00+00	{"original":{"type":"mill-output","log":"L","logVolume":150,"boards":{"B":72.5},"pattern":"P","mill":"M","at":"2027-02-01T10:00:00+00:00","id":"O1"},"current":{"type":"mill-output","log":"L","logVolume":150,"boards":{"B":72.5},"pattern":"P","mill":"M","at":"2027-02-01T10:00:00+00:00","id":"O1"},"recordedAt":"2027-02-01T12:00:02.49412+00:00","position":5,"earliest":"2027-02-01T10:00:00+00:00","reason":null}
sales-order	S1	demand	1	2027-02-01 12:00:02.506624+00	2027-02-01 12:00:02.506624+00	{"original":{"type":"sales-order","order":"A\\u00F1o-1","board":"B","due":"2027-03-15","volume":80,"id":"S1"},"current":{"type":"sales-order","order":"A\\u00F1o-1","board":"B","due":"2027-03-15","volume":80,"id":"S1"},"recordedAt":"2027-02-01T12:00:02.506624+00:00","position":1,"earliest":"2027-02-01T12:00:02.506624+00:00","reason":null}
shipment	G1	mill/M	6	2027-02-01 10:00:00+00	2027-02-01 12:00:02.523994+00	{"original":{"type":"shipment","board":"B","volume":60,"order":"A\\u00F1o-1","mill":"M","at":"2027-02-01T10:00:00+00:00","id":"G1"},"current":{"type":"shipment","board":"B","volume":60,"order":"A\\u00F1o-1","mill":"M","at":"2027-02-01T10:00:00+00:00","id":"G1"},"recordedAt":"2027-02-01T12:00:02.523994+00:00","position":6,"earliest":"2027-02-01T10:00:00+00:00","reason":null}
stock-count	C1	mill/N	1	2027-02-01 10:00:00+00	2027-02-01 10:00:00+00	{"original":{"type":"stock-count","volume":4,"log":"L","board":null,"mill":"N","at":"2027-02-01T10:00:00+00:00","id":"C1"},"current":{"type":"stock-count","volume":4,"log":"L","board":null,"mill":"N","at":"2027-02-01T10:00:00+00:00","id":"C1"},"recordedAt":"2027-02-01T12:00:02.534194+00:00","position":1,"earliest":"2027-02-01T10:00:00+00:00","reason":null}
demand-update	D1	demand	2	2027-02-01 12:00:02.540999+00	2027-02-01 12:00:02.540999+00	{"original":{"type":"demand-update","board":"B","month":"2027-05","volume":110,"id":"D1"},"current":{"type":"demand-update","board":"B","month":"2027-05","volume":110,"id":"D1"},"recordedAt":"2027-02-01T12:00:02.540999+00:00","position":2,"earliest":"2027-02-01T12:00:02.540999+00:00","reason":null}
harvested-area	H1	harvested	1	2027-02-01 10:00:00+00	2027-02-01 10:00:00+00	{"original":{"type":"harvested-area","stand":"A","area":1.8,"at":"2027-02-01T10:00:00+00:00","id":"H1"},"current":{"type":"harvested-area","stand":"A","area":1.8,"at":"2027-02-01T10:00:00+00:00","id":"H1"},"recordedAt":"2027-02-01T12:00:02.554542+00:00","position":1,"earliest":"2027-02-01T10:00:00+00:00","reason":null}
\.
COPY sawplan.heads (stream, version, hash, recorded_at) FROM stdin;
forest	1	5c8e1d9c1f164475bbed9b75252414f5e1868eb85896123e70c388e8386046c2	2027-02-01 12:00:00.731928+00
plan/01a298f3-420f-7544-8b0a-5bb4b415fb94	5	86014621d61b91c3ff1d7197cc301cf0cd4bb535483e76b2138896942487e70d	2027-02-01 12:00:01.450771+00
plan/01a298f3-451a-7504-94c1-a726edd38fd0	5	67d6751dee1c9ff1b78b29d4f67f374e124ebe8a9105621dc1897ddc94fe3e4d	2027-02-01 12:00:02.135081+00
mill/M	6	8dae3ce73028782b830b9198b1262723a66cbc31c8491b3357c5467aa01ac9bb	2027-02-01 12:00:02.523994+00
mill/N	1	0f05c2d9b1b67ee5aab5c4b436e695dd163f40d491727421ba8fff9ad3e155fc	2027-02-01 12:00:02.534194+00
demand	2	db43b7da81bfbea9332b5e56c3d5703251c7187bc0303535feb1ee7de26042ec	2027-02-01 12:00:02.540999+00
harvested	1	ee474ac0559ebe00f27b70a2b5e157f14a09760a8184cc1016533b8c166489eb	2027-02-01 12:00:02.554542+00
access	3	1dc730c1b7c3cb4f6d4b3f03e8702ddbff00924b71ee478216b2ff456ed8217f	2027-02-01 12:00:02.659066+00
master	3	8eb4d912315c969f583c008442db793807840936f21143d11bc9115c03e4328d	2027-02-01 12:00:02.700252+00
plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	8	d4983e4f8b2e4f3746adfb295180bfa9fc53d08201d687c568f8ec800c442262	2027-03-01 13:00:01.499989+00
orders	22	d2fc5558107b4726d8a3e8bd9da4c748a5d221d1d564713063b466fd8625a169	2027-03-01 13:00:01.499989+00
plan/01a298f3-5052-7e0b-8548-916ebc88abd1	5	178644511d3e2d9e77fc8796a1fac1f346dc110b51417250d2a911215aa5e569	2027-03-01 13:00:02.167065+00
plan/01a298f3-52c7-71e4-8c9d-081306cd536a	5	35109a4247b037f662a44ccb72114f0f13e1164fe64741e467722c54e2585def	2027-03-01 13:00:02.838491+00
\.
COPY sawplan.installation (identity) FROM stdin;
7721759997232906708/00000001/18508
\.
COPY sawplan.keys (name, hash, revoked, body) FROM stdin;
admin	8052727ed7664b3935d76775f4d226dbb99d29c1f195858a24180026c464f9f0	f	{"name":"admin","role":"admin","mills":[],"supplier":null,"issuedAt":"2027-02-01T12:00:00.428182+00:00","revokedAt":null}
supplier	c43677ee265c6c7064fa98e3aada894b2eb31a5942c70262b3d7df1c3e832928	t	{"name":"supplier","role":"supplier","mills":[],"supplier":"S","issuedAt":"2027-02-01T12:00:02.619439+00:00","revokedAt":"2027-02-01T12:00:02.659066+00:00"}
\.
COPY sawplan.migrations (script, applied_at) FROM stdin;
db/001-events.sql	2026-12-21 14:13:27.993611+00
db/002-read-models.sql	2026-12-21 14:13:27.993611+00
db/003-operations.sql	2026-12-21 14:13:27.993611+00
\.
COPY sawplan.mt_doc_deadletterevent (id, data, mt_last_modified, mt_version, mt_dotnet_type) FROM stdin;
\.
COPY sawplan.mt_event_progression (name, last_seq_id, last_updated, mode, rebuild_threshold, assigned_node, heartbeat, agent_status, pause_reason, running_on_node, warning_behind_threshold, critical_behind_threshold, failure_category, failure_event_sequence, failure_event_type, failure_event_tenant_id) FROM stdin;
\.
COPY sawplan.mt_event_projection_floors (name, tenant_id, floor, last_updated) FROM stdin;
\.
COPY sawplan.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) FROM stdin;
1	744fca01-86a5-4b85-824b-aae2799748ba	access	1	{"hash": "8052727ed7664b3935d76775f4d226dbb99d29c1f195858a24180026c464f9f0", "name": "admin", "role": "admin", "mills": [], "supplier": null}	\N	key_issued	2026-12-21 14:13:28.375496+00	*DEFAULT*	PlanningService.Access.KeyIssued, sawplan	{"at": "2027-02-01T12:00:00.428182Z", "by": "sawplan", "hash": "07a3c19b94d7f6ebbf90bc9e7106331717b0234eb8c9ff3ae02a782fb281fa06"}	f
2	53a6776c-bf84-47b5-8dc6-11d506a5af94	master	1	{"added": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [], "logStock": [], "settings": {"gap": 0.0001, "asOf": null, "gamma": 0, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}, "reason": null, "removed": {"logs": [], "mills": [], "boards": [], "yields": [], "backlog": [], "downtime": [], "forecast": [], "logStock": [], "settings": {"gap": 0.0001, "asOf": null, "gamma": 2, "weeks": 4, "months": 12, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "0 0 5 ? * MON", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "0 0 5 ? * MON", "weekLogCover": null, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "0 0 5 ? * MON", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [], "suppliers": [], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}}	\N	master_data_changed	2026-12-21 14:13:28.646654+00	*DEFAULT*	PlanningService.Domain.MasterDataChanged, PlanningService.Domain	{"at": "2027-02-01T12:00:00.696394Z", "by": "admin", "hash": "93857dfa32c4ffe588266ae8469d37b52b42b5b6c5833d2febaa9cf911d03208"}	f
3	fb77228e-5c8c-4238-9501-b9e5ff988004	master	2	{"opening": {"at": "2027-02-01T00:00:00+00:00", "logs": [], "boards": [], "backlog": [], "forecast": [{"board": "B", "month": "2027-02", "volume": 100}, {"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}], "openedAt": "2027-02-01T00:00:00+00:00", "delivered": [], "harvested": [], "lastOutput": {}, "salesOrders": [], "openingDeliveries": []}}	\N	books_opened	2026-12-21 14:13:28.646654+00	*DEFAULT*	PlanningService.Domain.BooksOpened, PlanningService.Domain	{"at": "2027-02-01T12:00:00.696394Z", "by": "admin", "hash": "575747a798ac039c8f84ab9e970a4002fed9c8e95346dc8add36432e790a577c"}	f
4	fb1bdcc3-7cdc-4435-bf1d-3fda94d65252	forest	1	{"forest": {"yards": [], "routes": [{"to": "gate", "cost": 2, "from": "A", "season": null}], "stands": [{"x": null, "y": null, "area": 5, "shape": null, "stand": "A", "harvestCost": 100, "yieldDeviation": null}], "seasons": [{"to": "2027-02-28", "from": "2027-02-01", "season": "summer", "maxArea": null}, {"to": "2027-04-30", "from": "2027-03-01", "season": "autumn", "maxArea": null}], "settings": {"crs": null, "gap": 0, "gamma": 2, "currency": "USD", "supplier": "S", "shortCost": null, "standCost": 0, "timeLimit": 600, "protection": "none", "yieldDeviation": 0.05}, "logDemand": [], "neighbours": [], "logProducts": [{"log": "saw", "logClass": "L"}], "standYields": [{"log": "saw", "stand": "A", "yield": 100}], "yardSeasons": [], "standSeasons": [], "millDestinations": [{"mill": "M", "destination": "gate"}]}}	\N	forest_loaded	2026-12-21 14:13:28.678095+00	*DEFAULT*	PlanningService.Harvest.ForestLoaded, sawplan	{"at": "2027-02-01T12:00:00.731928Z", "by": "admin", "hash": "5c8e1d9c1f164475bbed9b75252414f5e1868eb85896123e70c388e8386046c2"}	f
5	345a1f4b-bd65-4a68-8c68-7a17a733d321	plan/01a298f3-420f-7544-8b0a-5bb4b415fb94	1	{"asOf": "2027-02-01", "cause": "request", "level": "tactical", "trial": false, "notBefore": null}	\N	plan_requested	2026-12-21 14:13:28.719618+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-02-01T12:00:00.770075Z", "by": "admin", "hash": "152e9b1c4855dbc5dbc9581b6b189a71cbfebcc58af02df38386145dbec2ed97"}	f
6	5188f294-2db1-47ef-8646-baa022d906ad	plan/01a298f3-420f-7544-8b0a-5bb4b415fb94	2	{"asOf": "2027-02-01", "attempt": 1}	\N	plan_started	2026-12-21 14:13:28.739159+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-02-01T12:00:00.789105Z", "by": "sawplan", "hash": "01141c951ac6365237f03d31f0877d3e9854628c9d929de73aaa1748c65994f5"}	f
7	846ef5dc-6850-45b2-b84d-b8f45e061b5c	plan/01a298f3-420f-7544-8b0a-5bb4b415fb94	3	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-02", "volume": 100}, {"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}], "logStock": [], "settings": {"gap": 0.0001, "asOf": "2027-02-01", "gamma": 0, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}, "hash": "882e79ce027ed8905ac2fd060c1e331fab5da499578ac13778f2267941d87c06", "forest": null, "notices": [], "streams": {"forest": {"hash": "5c8e1d9c1f164475bbed9b75252414f5e1868eb85896123e70c388e8386046c2", "version": 1}, "master": {"hash": "575747a798ac039c8f84ab9e970a4002fed9c8e95346dc8add36432e790a577c", "version": 2}}, "warnings": [], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 14:13:29.400718+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-02-01T12:00:01.450771Z", "by": "sawplan", "hash": "9767424c218b2bce9ab6cc95e035e98767c931a2103122fb770be7cc2f796748"}	f
14	f273a1b0-33e7-4e7c-8da3-8fe8b6f23b04	plan/01a298f3-451a-7504-94c1-a726edd38fd0	1	{"asOf": "2027-02-01", "cause": "request", "level": "operational", "trial": false, "notBefore": null}	\N	plan_requested	2026-12-21 14:13:29.498559+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-02-01T12:00:01.548319Z", "by": "admin", "hash": "2925fd8aff7ebea5cdd46e5f7f50d021b1bfde73678b5a49fc46704ab425b527"}	f
19	eab424a5-2054-457a-90b9-e0deab004509	mill/M	1	{"fact": {"at": "2027-02-01T08:00:00+00:00", "id": "T1", "log": "L", "mill": "M", "type": "log-arrival", "basis": null, "factor": 1, "volume": 1800, "orderId": null, "supplier": "S", "rejectedVolume": 0}}	\N	fact_recorded	2026-12-21 14:13:30.350657+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:02.400308Z", "by": "admin", "hash": "6eef827e38f66046187ea5bedb650978678b6b2a4fcd16c09fc7cecfddd1be8a"}	f
8	c93b7d4d-99c2-4158-b40e-c3187bb7e09f	plan/01a298f3-420f-7544-8b0a-5bb4b415fb94	4	{"mill": {"gap": 0, "late": [], "logs": [{"log": "L", "mill": "M", "sawn": 200, "stock": 0, "buffer": 0, "period": 0, "arriving": 200}, {"log": "L", "mill": "M", "sawn": 200, "stock": 0, "buffer": 0, "period": 1, "arriving": 200}, {"log": "L", "mill": "M", "sawn": 200, "stock": 0, "buffer": 0, "period": 2, "arriving": 200}], "cover": [{"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 100, "period": 0, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 100, "period": 1, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 100, "period": 2, "missing": 0}], "loads": [{"load": 200, "mill": "M", "stage": "saw", "period": 0, "capacity": 4000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 0, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 200, "mill": "M", "stage": "saw", "period": 1, "capacity": 4428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 1, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 200, "mill": "M", "stage": "saw", "period": 2, "capacity": 4285.714286, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 2, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}], "money": {"costs": {"logs": 6000, "total": 6000, "holding": -0.00000000000007227234683731306, "writeOffs": 0, "processing": 0, "outsideHelp": 0}, "margin": 24000, "revenue": {"sales": 30000, "total": 30000, "residue": 0, "surplus": 0}, "objective": 23999.999999999993, "penalties": {"late": 0, "total": 0.000000000007308439567818172, "logCover": 0, "overflow": 0, "boardCover": 0.000000000007308439567818172, "orderChanges": 0}, "closingCredit": 0}, "boards": [{"made": 100, "mill": "M", "board": "B", "stock": 0, "period": 0, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 100, "mill": "M", "board": "B", "stock": 0, "period": 1, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 100, "mill": "M", "board": "B", "stock": 0, "period": 2, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}], "orders": [{"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 0, "volume": 200, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 1, "volume": 200, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 2, "volume": 200, "supplier": "S"}], "sawing": [{"log": "L", "mill": "M", "period": 0, "volume": 200, "pattern": "P"}, {"log": "L", "mill": "M", "period": 1, "volume": 200, "pattern": "P"}, {"log": "L", "mill": "M", "period": 2, "volume": 200, "pattern": "P"}], "solver": "GLOP, OR-Tools 9.15.6755", "status": "optimal", "periods": [{"to": "2027-02-28", "from": "2027-02-01"}, {"to": "2027-03-31", "from": "2027-03-01"}, {"to": "2027-04-30", "from": "2027-04-01"}], "currency": "USD", "warnings": [], "objective": 24000, "explanations": {"late": [], "logs": [{"log": "L", "mill": "M", "price": 10, "worth": 10, "period": 0}, {"log": "L", "mill": "N", "price": 10, "worth": 10, "period": 0}, {"log": "L", "mill": "M", "price": 10, "worth": 10, "period": 1}, {"log": "L", "mill": "N", "price": 10, "worth": 8.128571, "period": 1}, {"log": "L", "mill": "M", "price": 10, "worth": 10, "period": 2}, {"log": "L", "mill": "N", "price": 10, "worth": 8.571429, "period": 2}], "bottlenecks": []}}, "harvest": null, "program": "1.0.0", "seconds": 0.2147018, "proposedLimits": []}	\N	plan_solved	2026-12-21 14:13:29.400718+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-02-01T12:00:01.450771Z", "by": "sawplan", "hash": "1d621c77306fd89f68a30ea7ce04f69e9699d55379845a8d2f2aae669a1a5ad4"}	f
9	2bfe805d-d798-47a3-af60-ffd60cd09309	plan/01a298f3-420f-7544-8b0a-5bb4b415fb94	5	{"state": "published"}	\N	plan_finished	2026-12-21 14:13:29.400718+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-02-01T12:00:01.450771Z", "by": "admin", "hash": "86014621d61b91c3ff1d7197cc301cf0cd4bb535483e76b2138896942487e70d"}	f
10	1ca3087d-4f7c-40c5-a306-4cbd2787bb17	orders	1	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "from": "2027-02-01", "limit": null, "price": 10, "pinned": false, "planId": "01a298f3-420f-7544-8b0a-5bb4b415fb94", "status": "firm", "volume": 200, "currency": "USD", "issuedAt": "2027-02-01T12:00:01.450771+00:00", "revision": 1, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 14:13:29.400718+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:01.450771Z", "by": "admin", "hash": "868950544ec7082ffb3312cda7ca19462b94d837422e60e5c022db16da5d3042"}	f
11	2a08db65-666f-49cd-92e5-f86f80c657fe	orders	2	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-03", "supplier": "S"}, "from": "2027-03-01", "limit": null, "price": 10, "pinned": false, "planId": "01a298f3-420f-7544-8b0a-5bb4b415fb94", "status": "forecast", "volume": 200, "currency": "USD", "issuedAt": "2027-02-01T12:00:01.450771+00:00", "revision": 1, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 14:13:29.400718+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:01.450771Z", "by": "admin", "hash": "c6dce81616d21d5bed3a3183f2f4bf4793a711c5f030317b16292991184a5245"}	f
12	c04f0a28-762a-462a-b1f9-da9ab1629ce1	orders	3	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "S"}, "from": "2027-04-01", "limit": null, "price": 10, "pinned": false, "planId": "01a298f3-420f-7544-8b0a-5bb4b415fb94", "status": "forecast", "volume": 200, "currency": "USD", "issuedAt": "2027-02-01T12:00:01.450771+00:00", "revision": 1, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 14:13:29.400718+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:01.450771Z", "by": "admin", "hash": "d4c81b1c2882d6f1de9cc0d5b9be24736a5e4fa1bed2fa396ed6d9f3dbb0fb0c"}	f
13	ec36d4d3-1ea8-4bca-8c8e-4713929199ed	orders	4	{"through": "2027-02"}	\N	months_firmed	2026-12-21 14:13:29.400718+00	*DEFAULT*	PlanningService.Domain.MonthsFirmed, PlanningService.Domain	{"at": "2027-02-01T12:00:01.450771Z", "by": "admin", "hash": "927f67f84d0b09b3672159d17c4174243dee0ed962b072776f1a31664c57960c"}	f
15	0d0fa38c-bffc-4734-a55c-241b893125a7	plan/01a298f3-451a-7504-94c1-a726edd38fd0	2	{"asOf": "2027-02-01", "attempt": 1}	\N	plan_started	2026-12-21 14:13:29.505286+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-02-01T12:00:01.554713Z", "by": "sawplan", "hash": "1e7229aa599fa0f5a5c28a4bd1cb9cd08de01c5aeac298b4db561758702d181b"}	f
16	ecf264ba-96f0-4ee4-b6c7-d6ddf1136592	plan/01a298f3-451a-7504-94c1-a726edd38fd0	3	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-02", "volume": 100}, {"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}], "logStock": [], "settings": {"gap": 0.0001, "asOf": "2027-02-01", "gamma": 0, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": "2027-02", "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": 1.5, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [], "deliveries": [{"to": "2027-02-28", "log": "L", "from": "2027-02-01", "mill": "M", "volume": 200, "supplier": "S"}], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}, "hash": "ccb73b8ad587d5dc7832aba50a48245235ecff7dfaab737799dee34f3d360d3e", "forest": null, "notices": [], "streams": {"forest": {"hash": "5c8e1d9c1f164475bbed9b75252414f5e1868eb85896123e70c388e8386046c2", "version": 1}, "master": {"hash": "575747a798ac039c8f84ab9e970a4002fed9c8e95346dc8add36432e790a577c", "version": 2}, "orders": {"hash": "927f67f84d0b09b3672159d17c4174243dee0ed962b072776f1a31664c57960c", "version": 4}}, "warnings": [], "tacticalPlanId": "01a298f3-420f-7544-8b0a-5bb4b415fb94"}	\N	plan_inputs_fixed	2026-12-21 14:13:30.08382+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-02-01T12:00:02.135081Z", "by": "sawplan", "hash": "003a96bf955c5e09109a8fd715ee0569292831565cf969338df8221e2a59781f"}	f
17	7558d963-4f51-425a-a8ed-1a7505607f4a	plan/01a298f3-451a-7504-94c1-a726edd38fd0	4	{"mill": {"gap": 0, "late": [], "logs": [{"log": "L", "mill": "M", "sawn": 50, "stock": 0, "buffer": 0, "period": 0, "arriving": 50}, {"log": "L", "mill": "M", "sawn": 50, "stock": 0, "buffer": 0, "period": 1, "arriving": 50}, {"log": "L", "mill": "M", "sawn": 50, "stock": 0, "buffer": 0, "period": 2, "arriving": 50}, {"log": "L", "mill": "M", "sawn": 50, "stock": 0, "buffer": 0, "period": 3, "arriving": 50}], "cover": [{"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 25, "period": 0, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 25, "period": 1, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 25, "period": 2, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 25, "period": 3, "missing": 0}], "loads": [{"load": 50, "mill": "M", "stage": "saw", "period": 0, "capacity": 1000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 0, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 50, "mill": "M", "stage": "saw", "period": 1, "capacity": 1000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 1, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 50, "mill": "M", "stage": "saw", "period": 2, "capacity": 1000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 2, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 50, "mill": "M", "stage": "saw", "period": 3, "capacity": 1000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 3, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 3, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 3, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 3, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 3, "capacity": null, "contracted": 0}], "money": {"costs": {"logs": 0, "total": 0, "holding": 0, "writeOffs": 0, "processing": 0, "outsideHelp": 0}, "margin": 10000, "revenue": {"sales": 10000, "total": 10000, "residue": 0, "surplus": 0}, "objective": 9999.999999999998, "penalties": {"late": 0, "total": 0.0000000000015987211554602254, "logCover": 0.0000000000015987211554602254, "overflow": 0, "boardCover": 0, "orderChanges": 0}, "closingCredit": -0.0000000000003836930773104541}, "boards": [{"made": 25, "mill": "M", "board": "B", "stock": 0, "period": 0, "shipped": 25, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 25, "mill": "M", "board": "B", "stock": 0, "period": 1, "shipped": 25, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 25, "mill": "M", "board": "B", "stock": 0, "period": 2, "shipped": 25, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 25, "mill": "M", "board": "B", "stock": 0, "period": 3, "shipped": 25, "surplus": 0, "outsourced": 0, "writtenOff": 0}], "orders": [], "sawing": [{"log": "L", "mill": "M", "period": 0, "volume": 50, "pattern": "P"}, {"log": "L", "mill": "M", "period": 1, "volume": 50, "pattern": "P"}, {"log": "L", "mill": "M", "period": 2, "volume": 50, "pattern": "P"}, {"log": "L", "mill": "M", "period": 3, "volume": 50, "pattern": "P"}], "solver": "GLOP, OR-Tools 9.15.6755", "status": "optimal", "periods": [{"to": "2027-02-07", "from": "2027-02-01"}, {"to": "2027-02-14", "from": "2027-02-08"}, {"to": "2027-02-21", "from": "2027-02-15"}, {"to": "2027-02-28", "from": "2027-02-22"}], "currency": "USD", "warnings": [], "objective": 10000, "explanations": {"late": [], "logs": [{"log": "L", "mill": "M", "price": null, "worth": 189.7, "period": 0}, {"log": "L", "mill": "N", "price": null, "worth": 8.6, "period": 0}, {"log": "L", "mill": "M", "price": null, "worth": 189.8, "period": 1}, {"log": "L", "mill": "N", "price": null, "worth": 8.7, "period": 1}, {"log": "L", "mill": "M", "price": null, "worth": 189.9, "period": 2}, {"log": "L", "mill": "N", "price": null, "worth": 8.8, "period": 2}, {"log": "L", "mill": "M", "price": null, "worth": 190, "period": 3}, {"log": "L", "mill": "N", "price": null, "worth": 8.9, "period": 3}], "bottlenecks": []}}, "harvest": null, "program": "1.0.0", "seconds": 0.179885, "proposedLimits": []}	\N	plan_solved	2026-12-21 14:13:30.08382+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-02-01T12:00:02.135081Z", "by": "sawplan", "hash": "6d16338340b4bb9fecd67c9496a9d39b8a91928780efdc407e3f7b3ff353afb2"}	f
18	33a5b60f-3a3f-48df-b1df-f0129eadc7b8	plan/01a298f3-451a-7504-94c1-a726edd38fd0	5	{"state": "published"}	\N	plan_finished	2026-12-21 14:13:30.08382+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-02-01T12:00:02.135081Z", "by": "admin", "hash": "67d6751dee1c9ff1b78b29d4f67f374e124ebe8a9105621dc1897ddc94fe3e4d"}	f
20	dc60d5bb-b8c2-406d-b94c-5bf9d5fac853	mill/M	2	{"fact": {"at": "2027-02-01T08:00:00+00:00", "id": "T2", "log": "L", "mill": "M", "type": "log-arrival", "basis": null, "factor": 1, "volume": 7, "orderId": null, "supplier": "S", "rejectedVolume": 0}}	\N	fact_recorded	2026-12-21 14:13:30.350657+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:02.400308Z", "by": "admin", "hash": "09fd5a9691bf2c7a2eae365f2db9aa0d57243187055617d8e448456dcdbbb902"}	f
22	e2667b5c-63d7-415f-8145-788c36fbb2f6	mill/M	4	{"id": "T2", "kind": "log-arrival", "reason": "Weighed twice."}	\N	fact_voided	2026-12-21 14:13:30.416557+00	*DEFAULT*	PlanningService.Domain.FactVoided, PlanningService.Domain	{"at": "2027-02-01T12:00:02.466516Z", "by": "admin", "hash": "cce4eb2792a7483fc1098851fae6d285bc0d0986046d8675e433d520f7c38538"}	f
30	55102e57-c438-4fdc-a0c4-cefbdb8361e3	orders	6	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "S"}, "from": "2027-04-01", "limit": null, "price": 10, "pinned": false, "planId": "01a298f3-420f-7544-8b0a-5bb4b415fb94", "status": "forecast", "volume": 250, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.598022+00:00", "revision": 2, "confirmed": null, "shortfall": null}, "reason": "The road closes in May."}	\N	order_revised	2026-12-21 14:13:30.548155+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.598022Z", "by": "admin", "hash": "b9c2897eb5e8eb53f674b1ae631758428acfdf7ed50a436eb970ffbe035b644f"}	f
31	70e574b5-9fc5-4a70-a33b-b7caf1b6d327	orders	7	{"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "S"}, "pinned": true, "reason": "The road closes in May."}	\N	order_pinned	2026-12-21 14:13:30.548155+00	*DEFAULT*	PlanningService.Domain.OrderPinned, PlanningService.Domain	{"at": "2027-02-01T12:00:02.598022Z", "by": "admin", "hash": "bb9ee8442f91f6ec00e3e29bb1eaeb6f8486ea40c8a4737b982c280ce35f7c9c"}	f
32	c89887f1-1b31-46c4-a525-ed1aedb8427a	access	2	{"hash": "c43677ee265c6c7064fa98e3aada894b2eb31a5942c70262b3d7df1c3e832928", "name": "supplier", "role": "supplier", "mills": [], "supplier": "S"}	\N	key_issued	2026-12-21 14:13:30.569989+00	*DEFAULT*	PlanningService.Access.KeyIssued, sawplan	{"at": "2027-02-01T12:00:02.619439Z", "by": "admin", "hash": "db1baf3b390466cb2b24bb1a1e97e0b1d9577eb4b9d2b41182eeb0691edc1a77"}	f
35	1e47f613-069f-4be8-a07e-162726414579	orders	9	{"floor": 65793602}	\N	revisions_raised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.RevisionsRaised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "00bc74f922f6e953c64042ff086ae26ffb236fa4ef91b230c4aac3480c38a716"}	f
36	f53bb443-c964-4833-a1a3-4a9999cb7839	orders	10	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "from": "2027-02-01", "limit": 200, "price": 10, "pinned": false, "planId": "01a298f3-420f-7544-8b0a-5bb4b415fb94", "status": "firm", "volume": 205, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": 200, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "3d456f8add25c50039f737c5af387524311fd8711ec9c54837f0f2584a3c899b"}	f
37	0d39c485-3cba-45b0-a0d2-b78c07c5ee04	orders	11	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-03", "supplier": "S"}, "from": "2027-03-01", "limit": null, "price": 10, "pinned": false, "planId": "01a298f3-420f-7544-8b0a-5bb4b415fb94", "status": "forecast", "volume": 200, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "c13d5703cfc3e6d94f6a1b878f37c4f78066b5086ce43c27939213afb24aec8f"}	f
38	218fbcda-8c89-4b00-8b69-6bb386b0f801	orders	12	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "S"}, "from": "2027-04-01", "limit": null, "price": 10, "pinned": true, "planId": "01a298f3-420f-7544-8b0a-5bb4b415fb94", "status": "forecast", "volume": 250, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "f43942ecf0de16059df9be478d088bc62201334866d043598db75ff61eec562f"}	f
39	2d7235fc-a87b-44a0-8895-495f2be3d749	orders	13	{"order": {"key": {"log": "L", "mill": "N", "month": "2027-03", "supplier": "S"}, "from": "2027-03-01", "limit": null, "price": 10, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "ea768d633df0fffb47f066e622a17626ca1b96ea202008a7560903d75dd6ad91"}	f
40	4101f0da-494b-487c-935a-d18c1017c995	orders	14	{"order": {"key": {"log": "L", "mill": "N", "month": "2027-04", "supplier": "S"}, "from": "2027-04-01", "limit": null, "price": 10, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "c3132d5ed96e67c44d405734d2c3a5172a8253337d539ae1a80748c50f96cb02"}	f
41	da3f61ee-7a53-4141-9f6d-f173d9072035	orders	15	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-03", "supplier": "T"}, "from": "2027-03-01", "limit": null, "price": 12, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "f8bf622c07c7f5ca6f0e3e21a1a723f74f8ce06bb8231749799c575446c4ec7b"}	f
21	67d2d541-bf0d-4f5a-ac25-1dd6fbaf17ee	mill/M	3	{"fact": {"at": "2027-02-01T08:00:00+00:00", "id": "T1", "log": "L", "mill": "M", "type": "log-arrival", "basis": null, "factor": 1, "volume": 180, "orderId": null, "supplier": "S", "rejectedVolume": 0}, "reason": "A slipped digit."}	\N	fact_corrected	2026-12-21 14:13:30.380416+00	*DEFAULT*	PlanningService.Domain.FactCorrected, PlanningService.Domain	{"at": "2027-02-01T12:00:02.430243Z", "by": "admin", "hash": "00401ca89b2cadb032feeb3b59c08be46670dc067bec99196c98a00da3f842f1"}	f
26	e9a9b9bf-4b4b-4da3-8f21-1fa3eec77036	mill/N	1	{"fact": {"at": "2027-02-01T10:00:00+00:00", "id": "C1", "log": "L", "mill": "N", "type": "stock-count", "board": null, "volume": 4}}	\N	fact_recorded	2026-12-21 14:13:30.484526+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:02.534194Z", "by": "admin", "hash": "0f05c2d9b1b67ee5aab5c4b436e695dd163f40d491727421ba8fff9ad3e155fc"}	f
33	1351d2a8-d93c-48c8-8715-800a4251b977	orders	8	{"id": "A1", "key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "note": null, "stale": false, "volume": 200, "revision": 2}	\N	order_answered	2026-12-21 14:13:30.586981+00	*DEFAULT*	PlanningService.Domain.OrderAnswered, PlanningService.Domain	{"at": "2027-02-01T12:00:02.636652Z", "by": "supplier", "hash": "898be6198a357d603039f1bc0a1c0b1b1379227e75aa53192e794b8c079b77c8"}	f
23	8b7043ac-c585-407e-9f1c-29a63cb69f89	mill/M	5	{"fact": {"at": "2027-02-01T10:00:00+00:00", "id": "O1", "log": "L", "mill": "M", "type": "mill-output", "boards": {"B": 72.5}, "pattern": "P", "logVolume": 150}}	\N	fact_recorded	2026-12-21 14:13:30.444178+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:02.494120Z", "by": "admin", "hash": "d838c321e3956bbc3924467a911c8024f9501ca5ed846b562a1160ed4d646da2"}	f
24	e1f26df5-fbe7-478f-89c3-2758496edbb9	demand	1	{"fact": {"id": "S1", "due": "2027-03-15", "type": "sales-order", "board": "B", "order": "Año-1", "volume": 80}}	\N	fact_recorded	2026-12-21 14:13:30.456416+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:02.506624Z", "by": "admin", "hash": "d12b5faf931a9559a4e87f1b1a78dd197cb35c2eb747b5b4969a60c643c645d7"}	f
28	8296367b-ea3b-4391-bb26-a8217e0fb236	harvested	1	{"fact": {"at": "2027-02-01T10:00:00+00:00", "id": "H1", "area": 1.8, "type": "harvested-area", "stand": "A"}}	\N	fact_recorded	2026-12-21 14:13:30.505073+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:02.554542Z", "by": "admin", "hash": "ee474ac0559ebe00f27b70a2b5e157f14a09760a8184cc1016533b8c166489eb"}	f
47	0ce81951-c743-4bbe-a8b1-c45743b2dbab	plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	2	{"asOf": "2027-03-01", "attempt": 1}	\N	plan_started	2026-12-21 14:13:30.6752+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-03-01T12:00:00.017825Z", "by": "sawplan", "hash": "70025feca6b517be0f2d1d1da1f32912fe262b3b2b44768d33218ceff083f104"}	f
48	00b28533-0f98-40bd-859a-29d16d19db37	plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	3	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}, {"board": "B", "month": "2027-05", "volume": 110}], "logStock": [{"log": "L", "mill": "M", "volume": 30}, {"log": "L", "mill": "N", "volume": 4}], "settings": {"gap": 0.0001, "asOf": "2027-03-01", "gamma": 1, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": "2027-02", "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0.1}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [{"mill": "M", "board": "B", "volume": 12.5}], "deliveries": [], "conversions": [], "salesOrders": [{"due": "2027-03-15", "board": "B", "order": "Año-1", "volume": 80, "shipped": 60}], "stockTargets": [], "earlierOrders": [{"log": "L", "mill": "M", "limit": null, "month": "2027-03", "pinned": false, "volume": 200, "supplier": "S"}, {"log": "L", "mill": "M", "limit": null, "month": "2027-04", "pinned": true, "volume": 250, "supplier": "S"}]}, "hash": "570282886c74c4678088a89f8945f79f2a69cd75007780cd0a3d6cde200cf058", "forest": null, "notices": [{"day": "2027-02-01", "item": null, "kind": "noRecentOutput", "mill": "M", "text": "M has recorded no output since 2027-02-01, so its stock may be stale.", "volume": 0}], "streams": {"demand": {"hash": "db43b7da81bfbea9332b5e56c3d5703251c7187bc0303535feb1ee7de26042ec", "version": 2}, "forest": {"hash": "5c8e1d9c1f164475bbed9b75252414f5e1868eb85896123e70c388e8386046c2", "version": 1}, "master": {"hash": "8eb4d912315c969f583c008442db793807840936f21143d11bc9115c03e4328d", "version": 3}, "mill/M": {"hash": "8dae3ce73028782b830b9198b1262723a66cbc31c8491b3357c5467aa01ac9bb", "version": 6}, "mill/N": {"hash": "0f05c2d9b1b67ee5aab5c4b436e695dd163f40d491727421ba8fff9ad3e155fc", "version": 1}, "orders": {"hash": "f5973a6d0468fd2f298fb84c68aeedd3af9b8074ee22a137217fce3349941cde", "version": 18}, "harvested": {"hash": "ee474ac0559ebe00f27b70a2b5e157f14a09760a8184cc1016533b8c166489eb", "version": 1}}, "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 14:13:30.707635+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-03-01T12:00:00.050288Z", "by": "sawplan", "hash": "45f59e40701aaf8014e858910952b8974f589fe7cf357c0c6a5153fb86938022"}	f
49	8d6fcd76-ee03-4aa6-80f8-146d297e0838	plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	4	{"reason": "The solver crashed with exit code 1.", "retryAt": "2027-03-01T12:01:00.050288+00:00"}	\N	plan_failed	2026-12-21 14:13:30.707635+00	*DEFAULT*	PlanningService.Planning.PlanFailed, sawplan	{"at": "2027-03-01T12:00:00.050288Z", "by": "sawplan", "hash": "24e91393e49e5f1b8019f5742c1d0af8fcc26c6283dc2e0ece83c2d98f31469d"}	f
50	6b02c374-7f04-4760-9c95-5e010288c5d8	plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	5	{"asOf": "2027-03-01", "attempt": 2}	\N	plan_started	2026-12-21 14:13:31.725318+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-03-01T13:00:00.939500Z", "by": "sawplan", "hash": "0d78303af79be7c42b369eb850803ebb24d02a09f5e38e8e1e5c0b530387bdc2"}	f
60	59d7c47d-b9d8-42a6-af0a-532abec34239	plan/01a298f3-5052-7e0b-8548-916ebc88abd1	3	{"case": null, "hash": "43aa573801a22e2fa2faa64247d3ba11e5787c344e4f8f881eead20bf4bb37d3", "forest": {"yards": [], "routes": [{"to": "gate", "cost": 2, "from": "A", "season": null}], "stands": [{"x": null, "y": null, "area": 3.2, "shape": null, "stand": "A", "harvestCost": 100, "yieldDeviation": null}], "seasons": [{"to": "2027-04-30", "from": "2027-03-01", "season": "autumn", "maxArea": null}], "settings": {"crs": null, "gap": 0, "gamma": 2, "currency": "USD", "supplier": "S", "shortCost": null, "standCost": 0, "timeLimit": 600, "protection": "none", "yieldDeviation": 0.05}, "logDemand": [{"log": "saw", "limit": 283.39, "price": 10, "season": "autumn", "volume": 283.39, "destination": "gate"}], "neighbours": [], "logProducts": [{"log": "saw", "logClass": "L"}], "standYields": [{"log": "saw", "stand": "A", "yield": 100}], "yardSeasons": [], "standSeasons": [], "millDestinations": [{"mill": "M", "destination": "gate"}]}, "notices": [], "streams": {"demand": {"hash": "db43b7da81bfbea9332b5e56c3d5703251c7187bc0303535feb1ee7de26042ec", "version": 2}, "forest": {"hash": "5c8e1d9c1f164475bbed9b75252414f5e1868eb85896123e70c388e8386046c2", "version": 1}, "master": {"hash": "8eb4d912315c969f583c008442db793807840936f21143d11bc9115c03e4328d", "version": 3}, "mill/M": {"hash": "8dae3ce73028782b830b9198b1262723a66cbc31c8491b3357c5467aa01ac9bb", "version": 6}, "mill/N": {"hash": "0f05c2d9b1b67ee5aab5c4b436e695dd163f40d491727421ba8fff9ad3e155fc", "version": 1}, "orders": {"hash": "d2fc5558107b4726d8a3e8bd9da4c748a5d221d1d564713063b466fd8625a169", "version": 22}, "harvested": {"hash": "ee474ac0559ebe00f27b70a2b5e157f14a09760a8184cc1016533b8c166489eb", "version": 1}}, "warnings": ["Orders for 190 m³ are left out of the harvest, because they fall in no season."], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 14:13:32.95062+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-03-01T13:00:02.167065Z", "by": "sawplan", "hash": "2e8c2f4b71dde6dd3296c638d27f29e795bb2baa49acdcc82319077cd6208d42"}	f
61	0cc6dae6-80aa-4bf6-a44f-e8d305efd95f	plan/01a298f3-5052-7e0b-8548-916ebc88abd1	4	{"mill": null, "harvest": {"gap": 0.0000000000000001146192654460194, "cuts": [{"area": 2.8339, "stand": "A", "season": "autumn"}], "bound": 1983.73, "cover": [], "flows": [{"to": "gate", "log": "saw", "from": "A", "season": "autumn", "volume": 283.39}], "money": {"sales": 2833.8999999999996, "margin": 1983.7299999999998, "haulage": 566.78, "holding": 0, "harvesting": 283.39, "coverPenalty": 0, "shortPenalty": 0, "openingStands": 0}, "solver": "Branch and price on GLOP, OR-Tools 9.15.6755", "status": "optimal", "seasons": [{"to": "2027-04-30", "area": 2.8339, "from": "2027-03-01", "felled": 283.39, "season": "autumn", "stands": 1, "maxArea": null, "delivered": 283.39, "shortfall": 0}], "currency": "USD", "warnings": ["Orders for 190 m³ are left out of the harvest, because they fall in no season."], "objective": 1983.7299999999998, "yardStock": [], "shortfalls": []}, "program": "1.0.0", "seconds": 0.2127782, "proposedLimits": []}	\N	plan_solved	2026-12-21 14:13:32.95062+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-03-01T13:00:02.167065Z", "by": "sawplan", "hash": "36b65bf99d004730b5c16837ef0deef8126bcf946c716adc1942b80c6ae3f946"}	f
62	82f98463-9624-49af-9913-34ffeac58805	plan/01a298f3-5052-7e0b-8548-916ebc88abd1	5	{"state": "published"}	\N	plan_finished	2026-12-21 14:13:32.95062+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-03-01T13:00:02.167065Z", "by": "admin", "hash": "178644511d3e2d9e77fc8796a1fac1f346dc110b51417250d2a911215aa5e569"}	f
65	a2a55f80-68a8-49f2-8d48-528c347c664c	plan/01a298f3-52c7-71e4-8c9d-081306cd536a	3	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}, {"board": "B", "month": "2027-05", "volume": 110}], "logStock": [{"log": "L", "mill": "M", "volume": 30}, {"log": "L", "mill": "N", "volume": 4}], "settings": {"gap": 0.0001, "asOf": "2027-03-08", "gamma": 1, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": "2027-03", "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0.1}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [{"mill": "M", "board": "B", "volume": 12.5}], "deliveries": [{"to": "2027-03-31", "log": "L", "from": "2027-03-08", "mill": "M", "volume": 25.850323, "supplier": "S"}], "conversions": [], "salesOrders": [{"due": "2027-03-15", "board": "B", "order": "Año-1", "volume": 80, "shipped": 60}], "stockTargets": [], "earlierOrders": [{"log": "L", "mill": "M", "limit": null, "month": "2027-04", "pinned": true, "volume": 250, "supplier": "S"}, {"log": "L", "mill": "M", "limit": null, "month": "2027-05", "pinned": false, "volume": 189.807, "supplier": "S"}]}, "hash": "9f922c08ca1d95ed84a204c62ac4470b27a8ba6ab81d5d89edf46b3eca040a7b", "forest": null, "notices": [{"day": "2027-02-01", "item": null, "kind": "noRecentOutput", "mill": "M", "text": "M has recorded no output since 2027-02-01, so its stock may be stale.", "volume": 0}], "streams": {"demand": {"hash": "db43b7da81bfbea9332b5e56c3d5703251c7187bc0303535feb1ee7de26042ec", "version": 2}, "forest": {"hash": "5c8e1d9c1f164475bbed9b75252414f5e1868eb85896123e70c388e8386046c2", "version": 1}, "master": {"hash": "8eb4d912315c969f583c008442db793807840936f21143d11bc9115c03e4328d", "version": 3}, "mill/M": {"hash": "8dae3ce73028782b830b9198b1262723a66cbc31c8491b3357c5467aa01ac9bb", "version": 6}, "mill/N": {"hash": "0f05c2d9b1b67ee5aab5c4b436e695dd163f40d491727421ba8fff9ad3e155fc", "version": 1}, "orders": {"hash": "d2fc5558107b4726d8a3e8bd9da4c748a5d221d1d564713063b466fd8625a169", "version": 22}, "harvested": {"hash": "ee474ac0559ebe00f27b70a2b5e157f14a09760a8184cc1016533b8c166489eb", "version": 1}}, "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 14:13:33.621267+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-03-01T13:00:02.838491Z", "by": "sawplan", "hash": "855605c1d7f3ce219623db2cc80c528a643639b3c9074350cd65cf6a7849fe02"}	f
66	3b85f6c0-2183-4c8f-bcdb-1815720bc1fa	plan/01a298f3-52c7-71e4-8c9d-081306cd536a	4	{"mill": {"gap": 0, "late": [], "logs": [{"log": "L", "mill": "M", "sawn": 49.644732, "stock": 6.205591, "buffer": 6.205591, "period": 0, "arriving": 25.850323}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 0, "arriving": 0}, {"log": "L", "mill": "M", "sawn": 232.914174, "stock": 23.291417, "buffer": 23.291417, "period": 1, "arriving": 250}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 1, "arriving": 0}, {"log": "L", "mill": "M", "sawn": 192.734709, "stock": 18.651746, "buffer": 18.651746, "period": 2, "arriving": 188.095038}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 2, "arriving": 0}], "cover": [{"board": "B", "floor": 0, "stock": 1.838495, "buffer": 1.551398, "demand": 35.483871, "period": 0, "missing": 0}, {"board": "B", "floor": 0, "stock": 18.295582, "buffer": 5.822854, "demand": 100, "period": 1, "missing": 0}, {"board": "B", "floor": 0, "stock": 4.662937, "buffer": 4.662937, "demand": 110, "period": 2, "missing": 0}], "loads": [{"load": 49.644732, "mill": "M", "stage": "saw", "period": 0, "capacity": 3428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 0, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 232.914174, "mill": "M", "stage": "saw", "period": 1, "capacity": 4285.714286, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 1, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 192.734709, "mill": "M", "stage": "saw", "period": 2, "capacity": 4428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 2, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}], "money": {"costs": {"logs": 4380.950380381231, "total": 4427.249888519313, "holding": 46.299508138081265, "writeOffs": 0, "processing": 0, "outsideHelp": 0}, "margin": 20121.13720825488, "revenue": {"sales": 24548.387096774193, "total": 24548.387096774193, "residue": 0, "surplus": 0}, "objective": 20324.908764962813, "penalties": {"late": 0, "total": 0.09415790790389228, "logCover": 0.00000000000012360398419072485, "overflow": 0, "boardCover": 0.0000000000005417888360170765, "orderChanges": 0.09415790790322688}, "closingCredit": 203.8657146158356}, "boards": [{"made": 24.822366, "mill": "M", "board": "B", "stock": 1.838495, "period": 0, "shipped": 35.483871, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 116.457087, "mill": "M", "board": "B", "stock": 18.295582, "period": 1, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 96.367355, "mill": "M", "board": "B", "stock": 4.662937, "period": 2, "shipped": 110, "surplus": 0, "outsourced": 0, "writtenOff": 0}], "orders": [{"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 1, "volume": 250, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 2, "volume": 188.095038, "supplier": "S"}], "sawing": [{"log": "L", "mill": "M", "period": 0, "volume": 49.644732, "pattern": "P"}, {"log": "L", "mill": "M", "period": 1, "volume": 232.914174, "pattern": "P"}, {"log": "L", "mill": "M", "period": 2, "volume": 192.734709, "pattern": "P"}], "solver": "GLOP, OR-Tools 9.15.6755", "status": "optimal", "periods": [{"to": "2027-03-31", "from": "2027-03-08"}, {"to": "2027-04-30", "from": "2027-04-01"}, {"to": "2027-05-31", "from": "2027-05-01"}], "currency": "USD", "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "objective": 20324.908764962816, "explanations": {"late": [], "logs": [{"log": "L", "mill": "M", "price": null, "worth": 9.836145, "period": 0}, {"log": "L", "mill": "N", "price": null, "worth": 7.785714, "period": 0}, {"log": "L", "mill": "M", "price": 10, "worth": 10.124914, "period": 1}, {"log": "L", "mill": "N", "price": 10, "worth": 8.128571, "period": 1}, {"log": "L", "mill": "M", "price": 10, "worth": 9.945, "period": 2}, {"log": "L", "mill": "N", "price": 10, "worth": 8.557143, "period": 2}], "bottlenecks": [{"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 28.780918, "period": 1, "measured": true, "supplier": null}, {"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 12.520194, "period": 0, "measured": true, "supplier": null}, {"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 8.996337, "period": 2, "measured": true, "supplier": null}]}}, "harvest": null, "program": "1.0.0", "seconds": 0.2255434, "proposedLimits": []}	\N	plan_solved	2026-12-21 14:13:33.621267+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-03-01T13:00:02.838491Z", "by": "sawplan", "hash": "153da7406d94c14ff890013a71dafcb8fafb195fd9f7b85fed9858a9ae62b681"}	f
67	43e61eaf-3a38-4ebb-839b-076b628ace49	plan/01a298f3-52c7-71e4-8c9d-081306cd536a	5	{"state": "trial"}	\N	plan_finished	2026-12-21 14:13:33.621267+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-03-01T13:00:02.838491Z", "by": "sawplan", "hash": "35109a4247b037f662a44ccb72114f0f13e1164fe64741e467722c54e2585def"}	f
25	2781e339-efc0-4eed-8a40-600256a64b5e	mill/M	6	{"fact": {"at": "2027-02-01T10:00:00+00:00", "id": "G1", "mill": "M", "type": "shipment", "board": "B", "order": "Año-1", "volume": 60}}	\N	fact_recorded	2026-12-21 14:13:30.474638+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:02.523994Z", "by": "admin", "hash": "8dae3ce73028782b830b9198b1262723a66cbc31c8491b3357c5467aa01ac9bb"}	f
45	8056cf93-5ad5-4004-bec5-8af759147cca	master	3	{"added": {"logs": [], "mills": [], "boards": [], "yields": [], "backlog": [], "downtime": [], "forecast": [], "logStock": [], "settings": {"gap": 0.0001, "asOf": null, "gamma": 1, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0.1}, "logLimits": [], "logPrices": [], "suppliers": [], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}, "reason": null, "removed": {"logs": [], "mills": [], "boards": [], "yields": [], "backlog": [], "downtime": [], "forecast": [], "logStock": [], "settings": {"gap": 0.0001, "asOf": null, "gamma": 0, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [], "suppliers": [], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}}	\N	master_data_changed	2026-12-21 14:13:30.650261+00	*DEFAULT*	PlanningService.Domain.MasterDataChanged, PlanningService.Domain	{"at": "2027-02-01T12:00:02.700252Z", "by": "admin", "hash": "8eb4d912315c969f583c008442db793807840936f21143d11bc9115c03e4328d"}	f
59	2e119cc4-2af1-48cb-9ba7-2f47dbfaf194	plan/01a298f3-5052-7e0b-8548-916ebc88abd1	2	{"asOf": "2027-03-01", "attempt": 1}	\N	plan_started	2026-12-21 14:13:32.377913+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-03-01T13:00:01.592125Z", "by": "sawplan", "hash": "8752a1fceeaa7104545096b09a400451afa906fef875a34bfbd569e408564bff"}	f
63	7226de62-0290-4c95-a490-402a7365753c	plan/01a298f3-52c7-71e4-8c9d-081306cd536a	1	{"asOf": "2027-03-08", "cause": "request", "level": "tactical", "trial": true, "notBefore": null}	\N	plan_requested	2026-12-21 14:13:33.000703+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-03-01T13:00:02.216643Z", "by": "admin", "hash": "9907f47b32ff65d9362ae07104b76521ae9af6cf88e0cf339b948587f4d0bfaf"}	f
27	2804113f-240e-4a9d-8126-d5594708379c	demand	2	{"fact": {"id": "D1", "type": "demand-update", "board": "B", "month": "2027-05", "volume": 110}}	\N	fact_recorded	2026-12-21 14:13:30.491627+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:02.540999Z", "by": "admin", "hash": "db43b7da81bfbea9332b5e56c3d5703251c7187bc0303535feb1ee7de26042ec"}	f
29	5624187e-628c-4688-a57a-bd0bb581ffdd	orders	5	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "from": "2027-02-01", "limit": null, "price": 10, "pinned": false, "planId": "01a298f3-420f-7544-8b0a-5bb4b415fb94", "status": "firm", "volume": 205, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.56281+00:00", "revision": 2, "confirmed": null, "shortfall": null}, "reason": "A rush job."}	\N	order_revised	2026-12-21 14:13:30.512698+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.562810Z", "by": "admin", "hash": "e3e6c773bedb4c6e6c33c79b4cdf49b12fd65632c139d0a54d78f9d27ce0ad40"}	f
34	129565e9-d149-49bd-95d5-9be1dec08faa	access	3	{"name": "supplier"}	\N	key_revoked	2026-12-21 14:13:30.609607+00	*DEFAULT*	PlanningService.Access.KeyRevoked, sawplan	{"at": "2027-02-01T12:00:02.659066Z", "by": "admin", "hash": "1dc730c1b7c3cb4f6d4b3f03e8702ddbff00924b71ee478216b2ff456ed8217f"}	f
46	284fbd34-5600-496a-bcb4-4056ed84cd2c	plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	1	{"asOf": "2027-03-01", "cause": "request", "level": "tactical", "trial": false, "notBefore": null}	\N	plan_requested	2026-12-21 14:13:30.662835+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-03-01T12:00:00.005747Z", "by": "admin", "hash": "c10f81cb1f74d8dbd40a15d1b241120690365a4d07bb40e5d84fff39146e3a5c"}	f
51	09827897-e753-4912-863a-1f41014259d3	plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	6	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}, {"board": "B", "month": "2027-05", "volume": 110}], "logStock": [{"log": "L", "mill": "M", "volume": 30}, {"log": "L", "mill": "N", "volume": 4}], "settings": {"gap": 0.0001, "asOf": "2027-03-01", "gamma": 1, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": "2027-02", "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0.1}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [{"mill": "M", "board": "B", "volume": 12.5}], "deliveries": [], "conversions": [], "salesOrders": [{"due": "2027-03-15", "board": "B", "order": "Año-1", "volume": 80, "shipped": 60}], "stockTargets": [], "earlierOrders": [{"log": "L", "mill": "M", "limit": null, "month": "2027-03", "pinned": false, "volume": 200, "supplier": "S"}, {"log": "L", "mill": "M", "limit": null, "month": "2027-04", "pinned": true, "volume": 250, "supplier": "S"}]}, "hash": "570282886c74c4678088a89f8945f79f2a69cd75007780cd0a3d6cde200cf058", "forest": null, "notices": [{"day": "2027-02-01", "item": null, "kind": "noRecentOutput", "mill": "M", "text": "M has recorded no output since 2027-02-01, so its stock may be stale.", "volume": 0}], "streams": {"demand": {"hash": "db43b7da81bfbea9332b5e56c3d5703251c7187bc0303535feb1ee7de26042ec", "version": 2}, "forest": {"hash": "5c8e1d9c1f164475bbed9b75252414f5e1868eb85896123e70c388e8386046c2", "version": 1}, "master": {"hash": "8eb4d912315c969f583c008442db793807840936f21143d11bc9115c03e4328d", "version": 3}, "mill/M": {"hash": "8dae3ce73028782b830b9198b1262723a66cbc31c8491b3357c5467aa01ac9bb", "version": 6}, "mill/N": {"hash": "0f05c2d9b1b67ee5aab5c4b436e695dd163f40d491727421ba8fff9ad3e155fc", "version": 1}, "orders": {"hash": "f5973a6d0468fd2f298fb84c68aeedd3af9b8074ee22a137217fce3349941cde", "version": 18}, "harvested": {"hash": "ee474ac0559ebe00f27b70a2b5e157f14a09760a8184cc1016533b8c166489eb", "version": 1}}, "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 14:13:32.285104+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-03-01T13:00:01.499989Z", "by": "sawplan", "hash": "4ce890b10a7c6b0e3c122c8b810abca6068ce8d1508b5fb35c2a18232f1b7f53"}	f
52	b283c906-a8c2-4684-ba90-92453e171942	plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	7	{"mill": {"gap": 0, "late": [], "logs": [{"log": "L", "mill": "M", "sawn": 57.79661, "stock": 5.59322, "buffer": 5.59322, "period": 0, "arriving": 33.389831}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 0, "arriving": 0}, {"log": "L", "mill": "M", "sawn": 232.357473, "stock": 23.235747, "buffer": 23.235747, "period": 1, "arriving": 250}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 1, "arriving": 0}, {"log": "L", "mill": "M", "sawn": 194.244862, "stock": 18.79789, "buffer": 18.79789, "period": 2, "arriving": 189.807004}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 2, "arriving": 0}], "cover": [{"board": "B", "floor": 0, "stock": 1.398305, "buffer": 1.398305, "demand": 40, "period": 0, "missing": 0}, {"board": "B", "floor": 0, "stock": 17.577042, "buffer": 5.808937, "demand": 100, "period": 1, "missing": 0}, {"board": "B", "floor": 0, "stock": 4.699472, "buffer": 4.699472, "demand": 110, "period": 2, "missing": 0}], "loads": [{"load": 57.79661, "mill": "M", "stage": "saw", "period": 0, "capacity": 4428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 0, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 232.357473, "mill": "M", "stage": "saw", "period": 1, "capacity": 4285.714286, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 1, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 194.244862, "mill": "M", "stage": "saw", "period": 2, "capacity": 4428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 2, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}], "money": {"costs": {"logs": 4731.968347653495, "total": 4778.4523696355345, "holding": 46.484021982039756, "writeOffs": 0, "processing": 0, "outsideHelp": 0}, "margin": 20221.547630364465, "revenue": {"sales": 25000, "total": 25000, "residue": 0, "surplus": 0}, "objective": 20417.565079634525, "penalties": {"late": 0, "total": 9.163559322035134, "logCover": 0.0000000000003473640422920913, "overflow": 0, "boardCover": 0.0000000000008870681966755002, "orderChanges": 9.1635593220339}, "closingCredit": 205.1810085920968}, "boards": [{"made": 28.898305, "mill": "M", "board": "B", "stock": 1.398305, "period": 0, "shipped": 40, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 116.178737, "mill": "M", "board": "B", "stock": 17.577042, "period": 1, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 97.122431, "mill": "M", "board": "B", "stock": 4.699472, "period": 2, "shipped": 110, "surplus": 0, "outsourced": 0, "writtenOff": 0}], "orders": [{"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 0, "volume": 33.389831, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 1, "volume": 250, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 2, "volume": 189.807004, "supplier": "S"}], "sawing": [{"log": "L", "mill": "M", "period": 0, "volume": 57.79661, "pattern": "P"}, {"log": "L", "mill": "M", "period": 1, "volume": 232.357473, "pattern": "P"}, {"log": "L", "mill": "M", "period": 2, "volume": 194.244862, "pattern": "P"}], "solver": "GLOP, OR-Tools 9.15.6755", "status": "optimal", "periods": [{"to": "2027-03-31", "from": "2027-03-01"}, {"to": "2027-04-30", "from": "2027-04-01"}, {"to": "2027-05-31", "from": "2027-05-01"}], "currency": "USD", "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "objective": 20417.56507963453, "explanations": {"late": [], "logs": [{"log": "L", "mill": "M", "price": 10, "worth": 9.945, "period": 0}, {"log": "L", "mill": "N", "price": 10, "worth": 7.685714, "period": 0}, {"log": "L", "mill": "M", "price": 10, "worth": 10.187541, "period": 1}, {"log": "L", "mill": "N", "price": 10, "worth": 8.128571, "period": 1}, {"log": "L", "mill": "M", "price": 10, "worth": 10, "period": 2}, {"log": "L", "mill": "N", "price": 10, "worth": 8.557143, "period": 2}], "bottlenecks": [{"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 34.467441, "period": 0, "measured": true, "supplier": null}, {"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 31.529986, "period": 1, "measured": true, "supplier": null}, {"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 9.933818, "period": 2, "measured": true, "supplier": null}]}}, "harvest": null, "program": "1.0.0", "seconds": 0.2050553, "proposedLimits": []}	\N	plan_solved	2026-12-21 14:13:32.285104+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-03-01T13:00:01.499989Z", "by": "sawplan", "hash": "6eeb8fde104cec82624ddca13902a8fa07b7c1f774dc0017cc304be1dc3806ef"}	f
53	174e393b-73c1-4ee9-82e4-34c46f832682	plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	8	{"state": "published"}	\N	plan_finished	2026-12-21 14:13:32.285104+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-03-01T13:00:01.499989Z", "by": "admin", "hash": "d4983e4f8b2e4f3746adfb295180bfa9fc53d08201d687c568f8ec800c442262"}	f
54	6d324abb-c42d-4331-9496-3e407cbaa4b8	orders	19	{"key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "shortfall": 20}	\N	order_lapsed	2026-12-21 14:13:32.285104+00	*DEFAULT*	PlanningService.Domain.OrderLapsed, PlanningService.Domain	{"at": "2027-03-01T13:00:01.499989Z", "by": "admin", "hash": "7e9838fa6c3ccf567b9877876e1625dcb3f639eb69824740f9aa6c79f6e14da4"}	f
55	f1f27f07-d0b1-40d3-9f48-60820f9d62b6	orders	20	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-03", "supplier": "S"}, "from": "2027-03-01", "limit": null, "price": 10, "pinned": false, "planId": "01a298f3-49a6-79d4-a6a6-4ef3e5788276", "status": "firm", "volume": 33.39, "currency": "USD", "issuedAt": "2027-03-01T13:00:01.499989+00:00", "revision": 65793604, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 14:13:32.285104+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-03-01T13:00:01.499989Z", "by": "admin", "hash": "44d09bf5685d52627d670a2f4586a38b5440f61b80950d64c4e6ab5efe9e5c5b"}	f
56	8dda4f44-e7c0-4738-96bc-add6d859a332	orders	21	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-05", "supplier": "S"}, "from": "2027-05-01", "limit": null, "price": 10, "pinned": false, "planId": "01a298f3-49a6-79d4-a6a6-4ef3e5788276", "status": "forecast", "volume": 189.807, "currency": "USD", "issuedAt": "2027-03-01T13:00:01.499989+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 14:13:32.285104+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-03-01T13:00:01.499989Z", "by": "admin", "hash": "75499cdc5c051ab8312a19e5e5dbfe2c226c9149b8a189f68dfd19fc227277a5"}	f
57	e778c6e1-528d-4806-b601-067f187164a4	orders	22	{"through": "2027-03"}	\N	months_firmed	2026-12-21 14:13:32.285104+00	*DEFAULT*	PlanningService.Domain.MonthsFirmed, PlanningService.Domain	{"at": "2027-03-01T13:00:01.499989Z", "by": "admin", "hash": "d2fc5558107b4726d8a3e8bd9da4c748a5d221d1d564713063b466fd8625a169"}	f
58	a65c9102-c581-4c7c-863f-ab66c30f2443	plan/01a298f3-5052-7e0b-8548-916ebc88abd1	1	{"asOf": "2027-03-01", "cause": "request", "level": "harvest", "trial": false, "notBefore": null}	\N	plan_requested	2026-12-21 14:13:32.371009+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-03-01T13:00:01.585480Z", "by": "admin", "hash": "564f6706c7616ec52f263451e2f43d19a3311c8675b2cfbd610735ce54f9b138"}	f
64	00d9eb9a-3e15-48cb-9dc6-def514193f66	plan/01a298f3-52c7-71e4-8c9d-081306cd536a	2	{"asOf": "2027-03-08", "attempt": 1}	\N	plan_started	2026-12-21 14:13:33.008357+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-03-01T13:00:02.222535Z", "by": "sawplan", "hash": "1b129bb039f99391a79163476eade4587959ad7f7e82dc6ac1545573f3006d5e"}	f
42	83f2c33a-7b8a-4293-9e7e-ea60c90d99c8	orders	16	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "T"}, "from": "2027-04-01", "limit": null, "price": 12, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "daa439b8e8e71a403599a62a931057e436b4f4cb54bece2c4a76a47a9e381c2e"}	f
43	f4e217d7-288d-4a99-be92-a74d73b45151	orders	17	{"order": {"key": {"log": "L", "mill": "N", "month": "2027-03", "supplier": "T"}, "from": "2027-03-01", "limit": null, "price": 12, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "069f1f5187d836f67e4eb74d0c7878ec775665d56fb09a2592b860fc9027270d"}	f
44	c1d920a6-b8b9-4922-ab37-b61d0b185ba9	orders	18	{"order": {"key": {"log": "L", "mill": "N", "month": "2027-04", "supplier": "T"}, "from": "2027-04-01", "limit": null, "price": 12, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:02.670844+00:00", "revision": 65793603, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 14:13:30.621229+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:02.670844Z", "by": "admin", "hash": "f5973a6d0468fd2f298fb84c68aeedd3af9b8074ee22a137217fce3349941cde"}	f
\.
COPY sawplan.mt_high_water_skips (ending_sequence, starting_sequence, "timestamp") FROM stdin;
\.
COPY sawplan.mt_streams (id, type, version, "timestamp", created, tenant_id, compacted_version, is_archived) FROM stdin;
forest	\N	1	2026-12-21 14:13:28.678095+00	2026-12-21 14:13:28.678095+00	*DEFAULT*	0	f
plan/01a298f3-420f-7544-8b0a-5bb4b415fb94	\N	5	2026-12-21 14:13:29.400718+00	2026-12-21 14:13:28.719618+00	*DEFAULT*	0	f
plan/01a298f3-451a-7504-94c1-a726edd38fd0	\N	5	2026-12-21 14:13:30.08382+00	2026-12-21 14:13:29.498559+00	*DEFAULT*	0	f
mill/M	\N	6	2026-12-21 14:13:30.474638+00	2026-12-21 14:13:30.350657+00	*DEFAULT*	0	f
mill/N	\N	1	2026-12-21 14:13:30.484526+00	2026-12-21 14:13:30.484526+00	*DEFAULT*	0	f
demand	\N	2	2026-12-21 14:13:30.491627+00	2026-12-21 14:13:30.456416+00	*DEFAULT*	0	f
harvested	\N	1	2026-12-21 14:13:30.505073+00	2026-12-21 14:13:30.505073+00	*DEFAULT*	0	f
access	\N	3	2026-12-21 14:13:30.609607+00	2026-12-21 14:13:28.375496+00	*DEFAULT*	0	f
master	\N	3	2026-12-21 14:13:30.650261+00	2026-12-21 14:13:28.646654+00	*DEFAULT*	0	f
plan/01a298f3-49a6-79d4-a6a6-4ef3e5788276	\N	8	2026-12-21 14:13:32.285104+00	2026-12-21 14:13:30.662835+00	*DEFAULT*	0	f
orders	\N	22	2026-12-21 14:13:32.285104+00	2026-12-21 14:13:29.400718+00	*DEFAULT*	0	f
plan/01a298f3-5052-7e0b-8548-916ebc88abd1	\N	5	2026-12-21 14:13:32.95062+00	2026-12-21 14:13:32.371009+00	*DEFAULT*	0	f
plan/01a298f3-52c7-71e4-8c9d-081306cd536a	\N	5	2026-12-21 14:13:33.621267+00	2026-12-21 14:13:33.000703+00	*DEFAULT*	0	f
\.
COPY sawplan.order_events (version, order_id, answer_id) FROM stdin;
1	S/M/L/2027-02	\N
2	S/M/L/2027-03	\N
3	S/M/L/2027-04	\N
5	S/M/L/2027-02	\N
6	S/M/L/2027-04	\N
7	S/M/L/2027-04	\N
8	S/M/L/2027-02	A1
10	S/M/L/2027-02	\N
11	S/M/L/2027-03	\N
12	S/M/L/2027-04	\N
13	S/N/L/2027-03	\N
14	S/N/L/2027-04	\N
15	T/M/L/2027-03	\N
16	T/M/L/2027-04	\N
17	T/N/L/2027-03	\N
18	T/N/L/2027-04	\N
19	S/M/L/2027-02	\N
20	S/M/L/2027-03	\N
21	S/M/L/2027-05	\N
\.
COPY sawplan.orders (id, supplier, month, is_open, body) FROM stdin;
T/M/L/2027-03	T	2027-03-01	f	{"key":{"supplier":"T","mill":"M","log":"L","month":"2027-03"},"from":"2027-03-01","revision":65793603,"status":"cancelled","volume":0,"price":12,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:02.670844+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
T/M/L/2027-04	T	2027-04-01	f	{"key":{"supplier":"T","mill":"M","log":"L","month":"2027-04"},"from":"2027-04-01","revision":65793603,"status":"cancelled","volume":0,"price":12,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:02.670844+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/M/L/2027-04	S	2027-04-01	t	{"key":{"supplier":"S","mill":"M","log":"L","month":"2027-04"},"from":"2027-04-01","revision":65793603,"status":"forecast","volume":250,"price":10,"currency":"USD","planId":"01a298f3-420f-7544-8b0a-5bb4b415fb94","issuedAt":"2027-02-01T12:00:02.670844+00:00","pinned":true,"confirmed":null,"limit":null,"shortfall":null}
T/N/L/2027-03	T	2027-03-01	f	{"key":{"supplier":"T","mill":"N","log":"L","month":"2027-03"},"from":"2027-03-01","revision":65793603,"status":"cancelled","volume":0,"price":12,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:02.670844+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
T/N/L/2027-04	T	2027-04-01	f	{"key":{"supplier":"T","mill":"N","log":"L","month":"2027-04"},"from":"2027-04-01","revision":65793603,"status":"cancelled","volume":0,"price":12,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:02.670844+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/N/L/2027-03	S	2027-03-01	f	{"key":{"supplier":"S","mill":"N","log":"L","month":"2027-03"},"from":"2027-03-01","revision":65793603,"status":"cancelled","volume":0,"price":10,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:02.670844+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/N/L/2027-04	S	2027-04-01	f	{"key":{"supplier":"S","mill":"N","log":"L","month":"2027-04"},"from":"2027-04-01","revision":65793603,"status":"cancelled","volume":0,"price":10,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:02.670844+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/M/L/2027-02	S	2027-02-01	f	{"key":{"supplier":"S","mill":"M","log":"L","month":"2027-02"},"from":"2027-02-01","revision":65793603,"status":"firm","volume":205,"price":10,"currency":"USD","planId":"01a298f3-420f-7544-8b0a-5bb4b415fb94","issuedAt":"2027-02-01T12:00:02.670844+00:00","pinned":false,"confirmed":200,"limit":200,"shortfall":20}
S/M/L/2027-03	S	2027-03-01	t	{"key":{"supplier":"S","mill":"M","log":"L","month":"2027-03"},"from":"2027-03-01","revision":65793604,"status":"firm","volume":33.39,"price":10,"currency":"USD","planId":"01a298f3-49a6-79d4-a6a6-4ef3e5788276","issuedAt":"2027-03-01T13:00:01.499989+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/M/L/2027-05	S	2027-05-01	t	{"key":{"supplier":"S","mill":"M","log":"L","month":"2027-05"},"from":"2027-05-01","revision":65793603,"status":"forecast","volume":189.807,"price":10,"currency":"USD","planId":"01a298f3-49a6-79d4-a6a6-4ef3e5788276","issuedAt":"2027-03-01T13:00:01.499989+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
\.
COPY sawplan.outbox (id, message_id, queue, body, created_at, attempts) FROM stdin;
\.
COPY sawplan.plans (id, level, state, is_trial, requested_at, due_at, finished_at, body) FROM stdin;
01a298f3-52c7-71e4-8c9d-081306cd536a	tactical	trial	t	2027-03-01 13:00:02.216643+00	\N	2027-03-01 13:00:02.838491+00	{"id":"01a298f3-52c7-71e4-8c9d-081306cd536a","level":"tactical","asOf":"2027-03-08","state":"trial","isTrial":true,"cause":"request","requestedBy":"admin","requestedAt":"2027-03-01T13:00:02.216643+00:00","dueAt":null,"attempts":1,"failures":0,"finishedAt":"2027-03-01T13:00:02.838491+00:00","finishedBy":"sawplan","error":null,"status":"optimal","objective":20324.908764962816}
01a298f3-420f-7544-8b0a-5bb4b415fb94	tactical	published	f	2027-02-01 12:00:00.770075+00	\N	2027-02-01 12:00:01.450771+00	{"id":"01a298f3-420f-7544-8b0a-5bb4b415fb94","level":"tactical","asOf":"2027-02-01","state":"published","isTrial":false,"cause":"request","requestedBy":"admin","requestedAt":"2027-02-01T12:00:00.770075+00:00","dueAt":null,"attempts":1,"failures":0,"finishedAt":"2027-02-01T12:00:01.450771+00:00","finishedBy":"admin","error":null,"status":"optimal","objective":24000}
01a298f3-451a-7504-94c1-a726edd38fd0	operational	published	f	2027-02-01 12:00:01.548319+00	\N	2027-02-01 12:00:02.135081+00	{"id":"01a298f3-451a-7504-94c1-a726edd38fd0","level":"operational","asOf":"2027-02-01","state":"published","isTrial":false,"cause":"request","requestedBy":"admin","requestedAt":"2027-02-01T12:00:01.548319+00:00","dueAt":null,"attempts":1,"failures":0,"finishedAt":"2027-02-01T12:00:02.135081+00:00","finishedBy":"admin","error":null,"status":"optimal","objective":10000}
01a298f3-49a6-79d4-a6a6-4ef3e5788276	tactical	published	f	2027-03-01 12:00:00.005747+00	\N	2027-03-01 13:00:01.499989+00	{"id":"01a298f3-49a6-79d4-a6a6-4ef3e5788276","level":"tactical","asOf":"2027-03-01","state":"published","isTrial":false,"cause":"request","requestedBy":"admin","requestedAt":"2027-03-01T12:00:00.005747+00:00","dueAt":null,"attempts":2,"failures":1,"finishedAt":"2027-03-01T13:00:01.499989+00:00","finishedBy":"admin","error":null,"status":"optimal","objective":20417.56507963453}
01a298f3-5052-7e0b-8548-916ebc88abd1	harvest	published	f	2027-03-01 13:00:01.58548+00	\N	2027-03-01 13:00:02.167065+00	{"id":"01a298f3-5052-7e0b-8548-916ebc88abd1","level":"harvest","asOf":"2027-03-01","state":"published","isTrial":false,"cause":"request","requestedBy":"admin","requestedAt":"2027-03-01T13:00:01.58548+00:00","dueAt":null,"attempts":1,"failures":0,"finishedAt":"2027-03-01T13:00:02.167065+00:00","finishedBy":"admin","error":null,"status":"optimal","objective":1983.7299999999998}
\.
COPY sawplan.studies (id, "position", is_quick, body, inputs, result) FROM stdin;
\.
SELECT pg_catalog.setval('sawplan.mt_events_sequence', 67, true);
SELECT pg_catalog.setval('sawplan.outbox_id_seq', 18, true);
SELECT pg_catalog.setval('sawplan.studies_position_seq', 1, false);
ALTER TABLE ONLY sawplan.closings
    ADD CONSTRAINT closings_pkey PRIMARY KEY (zone, at);
ALTER TABLE ONLY sawplan.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (name);
ALTER TABLE ONLY sawplan.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (kind, id);
ALTER TABLE ONLY sawplan.heads
    ADD CONSTRAINT heads_pkey PRIMARY KEY (stream);
ALTER TABLE ONLY sawplan.keys
    ADD CONSTRAINT keys_hash_key UNIQUE (hash);
ALTER TABLE ONLY sawplan.keys
    ADD CONSTRAINT keys_pkey PRIMARY KEY (name);
ALTER TABLE ONLY sawplan.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (script);
ALTER TABLE ONLY sawplan.order_events
    ADD CONSTRAINT order_events_pkey PRIMARY KEY (version);
ALTER TABLE ONLY sawplan.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY sawplan.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY sawplan.mt_event_progression
    ADD CONSTRAINT pk_mt_event_progression PRIMARY KEY (name);
ALTER TABLE ONLY sawplan.mt_doc_deadletterevent
    ADD CONSTRAINT pkey_mt_doc_deadletterevent_id PRIMARY KEY (id);
ALTER TABLE ONLY sawplan.mt_event_projection_floors
    ADD CONSTRAINT pkey_mt_event_projection_floors_name_tenant_id PRIMARY KEY (name, tenant_id);
ALTER TABLE ONLY sawplan.mt_events
    ADD CONSTRAINT pkey_mt_events_seq_id PRIMARY KEY (seq_id);
ALTER TABLE ONLY sawplan.mt_high_water_skips
    ADD CONSTRAINT pkey_mt_high_water_skips_ending_sequence PRIMARY KEY (ending_sequence);
ALTER TABLE ONLY sawplan.mt_streams
    ADD CONSTRAINT pkey_mt_streams_id PRIMARY KEY (id);
ALTER TABLE ONLY sawplan.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY sawplan.studies
    ADD CONSTRAINT studies_pkey PRIMARY KEY (id);
CREATE INDEX facts_by_time ON sawplan.facts USING btree (latest);
CREATE INDEX facts_by_version ON sawplan.facts USING btree (stream, version);
CREATE INDEX heads_of_inputs ON sawplan.heads USING btree (stream) WHERE is_input;
CREATE INDEX order_events_by_answer ON sawplan.order_events USING btree (answer_id) WHERE (answer_id IS NOT NULL);
CREATE INDEX order_events_by_order ON sawplan.order_events USING btree (order_id);
CREATE INDEX orders_by_month ON sawplan.orders USING btree (month, id);
CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON sawplan.mt_events USING btree (stream_id, version);
CREATE INDEX plans_by_finish ON sawplan.plans USING btree (level, finished_at);
CREATE INDEX plans_due ON sawplan.plans USING btree (due_at) WHERE (due_at IS NOT NULL);
ALTER TABLE ONLY sawplan.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES sawplan.mt_streams(id) ON DELETE CASCADE;
