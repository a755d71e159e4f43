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
    sales_line text,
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
    "timestamp" timestamp with time zone DEFAULT '2026-12-21 15:38:48.837528+00'::timestamp with time zone NOT NULL,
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
master	{"tables":{"settings":{"asOf":null,"timeZone":"UTC","currency":"USD","months":3,"weeks":4,"firmThrough":null,"orderLeadDays":14,"protection":"buffer","gamma":1,"yieldDeviation":0.05,"supplyDeviation":0.1,"uncertaintyBy":"log","exposureDays":30,"logExposureDays":null,"closingBuffer":true,"weekLogCover":null,"boardStockDays":0,"logStockDays":0,"protectCapacity":false,"discountRate":0,"overflowCost":null,"logCoverCost":null,"coverCostShare":0.25,"writeOffWeeks":13,"orderChangeCost":null,"gap":0.0001,"timeLimit":600,"tacticalCron":"off","operationalCron":"off","harvestCron":"off","approval":false,"replanShare":0.1,"staleDays":4},"mills":[{"mill":"M","sawCapacity":1000,"kilnCapacity":null,"reprocessCapacity":null,"outsourceCapacity":0,"contractDryingCapacity":0,"logYardCapacity":null,"greenCapacity":null,"dryCapacity":null,"sawCost":0,"kilnCost":0,"reprocessCost":0,"outsourceCost":0,"contractDryingCost":0,"logHoldingCost":0.1,"greenHoldingCost":0.2,"dryHoldingCost":0,"residuePrice":0,"email":null},{"mill":"N","sawCapacity":0,"kilnCapacity":null,"reprocessCapacity":null,"outsourceCapacity":0,"contractDryingCapacity":0,"logYardCapacity":null,"greenCapacity":null,"dryCapacity":null,"sawCost":0,"kilnCost":0,"reprocessCost":0,"outsourceCost":0,"contractDryingCost":0,"logHoldingCost":0.1,"greenHoldingCost":0,"dryHoldingCost":0,"residuePrice":0,"email":null}],"logs":[{"log":"L","yieldDeviation":null,"supplyDeviation":null,"extraSawCost":0,"sawEffort":1}],"boards":[{"board":"B","finish":"green","price":100,"surplusPrice":0,"surplusLimit":null,"lateCost":20,"reprocessShare":0,"minStock":0,"gamma":null}],"yields":[{"mill":null,"log":"L","pattern":"P","board":"B","yield":0.5}],"suppliers":[{"supplier":"S","terms":"contract","basis":null},{"supplier":"T","terms":"contract","basis":null}],"logPrices":[{"supplier":"S","mill":null,"log":"L","month":null,"price":10},{"supplier":"T","mill":null,"log":"L","month":null,"price":12}],"logLimits":[],"forecast":[],"salesOrders":[],"backlog":[],"stockTargets":[],"logStock":[],"boardStock":[],"deliveries":[],"downtime":[],"earlierOrders":[],"conversions":[]},"opening":{"openedAt":"2027-02-01T00:00:00+00:00","at":"2027-02-01T00:00:00+00:00","logs":[],"boards":[],"forecast":[{"board":"B","month":"2027-02","volume":100},{"board":"B","month":"2027-03","volume":100},{"board":"B","month":"2027-04","volume":100}],"salesOrders":[],"backlog":[],"openingDeliveries":[],"delivered":[],"lastOutput":{},"harvested":[]}}
orders	{"firmThrough":"2027-03","revisionFloor":65793610}
\.
COPY sawplan.facts (kind, id, stream, version, earliest, latest, sales_line, body) FROM stdin;
log-arrival	T1	mill/M	3	2027-02-01 08:00:00+00	2027-02-01 08:00:00+00	\N	{"original":{"type":"log-arrival","supplier":"S","log":"L","volume":1800,"orderId":null,"rejectedVolume":0,"basis":null,"factor":1,"mill":"M","at":"2027-02-01T08:00:00+00:00","id":"T1"},"current":{"type":"log-arrival","supplier":"S","log":"L","volume":180,"orderId":null,"rejectedVolume":0,"basis":null,"factor":1,"mill":"M","at":"2027-02-01T08:00:00+00:00","id":"T1"},"recordedAt":"2027-02-01T12:00:10.182625+00:00","position":1,"earliest":"2027-02-01T08:00:00+00:00","reason":"A slipped digit."}
log-arrival	T2	mill/M	4	2027-02-01 08:00:00+00	2027-02-01 08:00:00+00	\N	{"original":{"type":"log-arrival","supplier":"S","log":"L","volume":7,"orderId":null,"rejectedVolume":0,"basis":null,"factor":1,"mill":"M","at":"2027-02-01T08:00:00+00:00","id":"T2"},"current":null,"recordedAt":"2027-02-01T12:00:10.182625+00:00","position":2,"earliest":"2027-02-01T08:00:00+00:00","reason":"Weighed twice."}
mill-output	O1	mill/M	5	2027-02-01 10:00:00+00	2027-02-01 10:00:00+00	\N	{"original":{"type":"mill-output","log":"L","logVolume":150,"boards":{"B":72.5},"pattern":"P","mill":"M","at":"2027-02-01T10:00:00+00:00","id":"O1"},"current":{"type":"mill-output","log":"L","logVolume":150,"boards":{"B":72.5},"pattern":"P","mill":"M","at":"2027-02-01T10:00:00+00:00","id":"O1"},"recordedAt":"2027-02-01T12:00:10.362473+00:00","position":5,"earliest":"2027-02-01T10:00:00+00:00","reason":null}
sales-order	S1	demand	1	2027-02-01 12:00:10.387423+00	2027-02-01 12:00:10.387423+00	B\naño-1	{"original":{"type":"sales-order","order":"A\\u00F1o-1","board":"B","due":"2027-03-15","volume":80,"id":"S1"},"current":{"type":"sales-order","order":"A\\u00F1o-1","board":"B","due":"2027-03-15","volume":80,"id":"S1"},"recordedAt":"2027-02-01T12:00:10.387423+00:00","position":1,"earliest":"2027-02-01T12:00:10.387423+00:00","reason":null}
shipment	G1	mill/M	6	2027-02-01 10:00:00+00	2027-02-01 12:00:10.431651+00	B\naño-1	{"original":{"type":"shipment","board":"B","volume":60,"order":"A\\u00F1o-1","mill":"M","at":"2027-02-01T10:00:00+00:00","id":"G1"},"current":{"type":"shipment","board":"B","volume":60,"order":"A\\u00F1o-1","mill":"M","at":"2027-02-01T10:00:00+00:00","id":"G1"},"recordedAt":"2027-02-01T12:00:10.431651+00:00","position":6,"earliest":"2027-02-01T10:00:00+00:00","reason":null}
stock-count	C1	mill/N	1	2027-02-01 10:00:00+00	2027-02-01 10:00:00+00	\N	{"original":{"type":"stock-count","volume":4,"log":"L","board":null,"mill":"N","at":"2027-02-01T10:00:00+00:00","id":"C1"},"current":{"type":"stock-count","volume":4,"log":"L","board":null,"mill":"N","at":"2027-02-01T10:00:00+00:00","id":"C1"},"recordedAt":"2027-02-01T12:00:10.465213+00:00","position":1,"earliest":"2027-02-01T10:00:00+00:00","reason":null}
demand-update	D1	demand	2	2027-02-01 12:00:10.498712+00	2027-02-01 12:00:10.498712+00	\N	{"original":{"type":"demand-update","board":"B","month":"2027-05","volume":110,"id":"D1"},"current":{"type":"demand-update","board":"B","month":"2027-05","volume":110,"id":"D1"},"recordedAt":"2027-02-01T12:00:10.498712+00:00","position":2,"earliest":"2027-02-01T12:00:10.498712+00:00","reason":null}
harvested-area	H1	harvested	1	2027-02-01 10:00:00+00	2027-02-01 10:00:00+00	\N	{"original":{"type":"harvested-area","stand":"A","area":1.8,"at":"2027-02-01T10:00:00+00:00","id":"H1"},"current":{"type":"harvested-area","stand":"A","area":1.8,"at":"2027-02-01T10:00:00+00:00","id":"H1"},"recordedAt":"2027-02-01T12:00:10.550022+00:00","position":1,"earliest":"2027-02-01T10:00:00+00:00","reason":null}
\.
COPY sawplan.heads (stream, version, hash, recorded_at) FROM stdin;
forest	1	18799144b7e634f1a1b1a41fa8744778899a11e3995a268886ec45eaa44ecaaa	2027-02-01 12:00:05.017495+00
plan/01a29941-7680-7ec8-8cee-47a17cbc22a0	5	bf2efa86cd49ee34f320e703cb6679b28b403c10458bab509528c4a2635d7361	2027-02-01 12:00:07.257105+00
plan/01a29941-7f9a-7279-85de-8c04f1c36039	5	189e8d4d68ba3cf8eb1bd2cd0576e3a5484ba01c247eab163c4b1b445677c18e	2027-02-01 12:00:09.956009+00
mill/M	6	1f1e184275821c8f6f8d5e38f2a42752e725de4d4e3cfb37370527ff11d983a8	2027-02-01 12:00:10.431651+00
mill/N	1	8d6200da74b1fdfdd6b303bbf220192e745dafba59c00a98a62d24b77182d69d	2027-02-01 12:00:10.465213+00
demand	2	a8854269637fe79f7cc2612f3894b5765eb429f9c45e79f04c93a2a4b14de93a	2027-02-01 12:00:10.498712+00
harvested	1	3a93dcb96f512e28b96608f854c8dad68100d25b5e9858828c2a249e74ae6c18	2027-02-01 12:00:10.550022+00
access	3	3b7b77d0198956f5c8426434e0e7df7a1c4da4ddfba5957b201280f782ea6e81	2027-02-01 12:00:10.93003+00
master	3	dc2a4b95863cba0ba02a8f1a6316af48d0f64b05f03dcb7c70737171030cbf15	2027-02-01 12:00:11.022238+00
plan/01a29941-8d70-7129-87c1-cbed94740c03	8	a21004e9048004c815eddac9e312cb5126e7757a8127799ac0325eb1597e8d77	2027-03-01 13:00:04.036776+00
orders	22	3e815b66a3cbf59942104f319cd8d1f5e131245b7cb2d915cc68745b4de73fde	2027-03-01 13:00:04.036776+00
plan/01a29941-9e51-7e04-be73-6e125a149429	5	ee9dce12637278334700bd3443bf8b77b329a23791eb04b09645050ad79b8c42	2027-03-01 13:00:07.528644+00
plan/01a29941-abec-77f9-bc9f-2b8c7e1ffb0e	5	fb2137ca20eb8ce29a8ab2a0cf3a68ac841e8f10c364187229ca1eefca8c7984	2027-03-01 13:00:10.129437+00
\.
COPY sawplan.installation (identity) FROM stdin;
7721782208799327343/00000001/16437
\.
COPY sawplan.keys (name, hash, revoked, body) FROM stdin;
admin	8052727ed7664b3935d76775f4d226dbb99d29c1f195858a24180026c464f9f0	f	{"name":"admin","role":"admin","mills":[],"supplier":null,"issuedAt":"2027-02-01T12:00:02.656891+00:00","revokedAt":null}
supplier	a42fd878dd690462b2ab0edfb77e77925ba1947d439e31f367e5c396eec56546	t	{"name":"supplier","role":"supplier","mills":[],"supplier":"S","issuedAt":"2027-02-01T12:00:10.782665+00:00","revokedAt":"2027-02-01T12:00:10.93003+00:00"}
\.
COPY sawplan.migrations (script, applied_at) FROM stdin;
db/001-events.sql	2026-12-21 15:38:48.837528+00
db/002-read-models.sql	2026-12-21 15:38:48.837528+00
db/003-operations.sql	2026-12-21 15:38:48.837528+00
\.
COPY sawplan.mt_doc_deadletterevent (id, data, mt_last_modified, mt_version, mt_dotnet_type) FROM stdin;
\.
COPY sawplan.mt_event_progression (name, last_seq_id, last_updated, mode, rebuild_threshold, assigned_node, heartbeat, agent_status, pause_reason, running_on_node, warning_behind_threshold, critical_behind_threshold, failure_category, failure_event_sequence, failure_event_type, failure_event_tenant_id) FROM stdin;
\.
COPY sawplan.mt_event_projection_floors (name, tenant_id, floor, last_updated) FROM stdin;
\.
COPY sawplan.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) FROM stdin;
1	0c5d22bd-f396-47b7-a90a-3ca930bba4a5	access	1	{"hash": "8052727ed7664b3935d76775f4d226dbb99d29c1f195858a24180026c464f9f0", "name": "admin", "role": "admin", "mills": [], "supplier": null}	\N	key_issued	2026-12-21 15:38:51.388612+00	*DEFAULT*	PlanningService.Access.KeyIssued, sawplan	{"at": "2027-02-01T12:00:02.656891Z", "by": "sawplan", "hash": "a6f226c3b7724b71a24bb85568295f1e1b99088c4eb39556ef9f0ef18ef9e4ca"}	f
2	7f5f1a01-8482-4a31-8596-922e5b5b7270	master	1	{"added": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [], "logStock": [], "settings": {"gap": 0.0001, "asOf": null, "gamma": 0, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}, "reason": null, "removed": {"logs": [], "mills": [], "boards": [], "yields": [], "backlog": [], "downtime": [], "forecast": [], "logStock": [], "settings": {"gap": 0.0001, "asOf": null, "gamma": 2, "weeks": 4, "months": 12, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "0 0 5 ? * MON", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "0 0 5 ? * MON", "weekLogCover": null, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "0 0 5 ? * MON", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [], "suppliers": [], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}}	\N	master_data_changed	2026-12-21 15:38:53.380818+00	*DEFAULT*	PlanningService.Domain.MasterDataChanged, PlanningService.Domain	{"at": "2027-02-01T12:00:04.628758Z", "by": "admin", "hash": "02a7fd9b29354bb99b10c875445722fdee8b252ff47b0cefcb1f077e82cf8307"}	f
3	30510672-5ebf-4c26-9be7-81ae5450b45a	master	2	{"opening": {"at": "2027-02-01T00:00:00+00:00", "logs": [], "boards": [], "backlog": [], "forecast": [{"board": "B", "month": "2027-02", "volume": 100}, {"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}], "openedAt": "2027-02-01T00:00:00+00:00", "delivered": [], "harvested": [], "lastOutput": {}, "salesOrders": [], "openingDeliveries": []}}	\N	books_opened	2026-12-21 15:38:53.380818+00	*DEFAULT*	PlanningService.Domain.BooksOpened, PlanningService.Domain	{"at": "2027-02-01T12:00:04.628758Z", "by": "admin", "hash": "7428553eee5ef582a9c604d2fba817daf7749892e4abf866e6ad039febfd3590"}	f
4	d922b6cd-596c-44c2-a4d2-6624636ff68d	forest	1	{"forest": {"yards": [], "routes": [{"to": "gate", "cost": 2, "from": "A", "season": null}], "stands": [{"x": null, "y": null, "area": 5, "shape": null, "stand": "A", "harvestCost": 100, "yieldDeviation": null}], "seasons": [{"to": "2027-02-28", "from": "2027-02-01", "season": "summer", "maxArea": null}, {"to": "2027-04-30", "from": "2027-03-01", "season": "autumn", "maxArea": null}], "settings": {"crs": null, "gap": 0, "gamma": 2, "currency": "USD", "supplier": "S", "shortCost": null, "standCost": 0, "timeLimit": 600, "protection": "none", "yieldDeviation": 0.05}, "logDemand": [], "neighbours": [], "logProducts": [{"log": "saw", "logClass": "L"}], "standYields": [{"log": "saw", "stand": "A", "yield": 100}], "yardSeasons": [], "standSeasons": [], "millDestinations": [{"mill": "M", "destination": "gate"}]}}	\N	forest_loaded	2026-12-21 15:38:53.751846+00	*DEFAULT*	PlanningService.Harvest.ForestLoaded, sawplan	{"at": "2027-02-01T12:00:05.017495Z", "by": "admin", "hash": "18799144b7e634f1a1b1a41fa8744778899a11e3995a268886ec45eaa44ecaaa"}	f
5	7398a55d-da41-4111-9d61-7bdae7249c96	plan/01a29941-7680-7ec8-8cee-47a17cbc22a0	1	{"asOf": "2027-02-01", "cause": "request", "level": "tactical", "trial": false, "notBefore": null}	\N	plan_requested	2026-12-21 15:38:53.953484+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-02-01T12:00:05.202187Z", "by": "admin", "hash": "12c3d21fb2c0837b7a8859ce6462eb9df55121a199d8f149c92e18bc012827a8"}	f
6	0f769c5e-bdba-4125-b010-f0b55090ce23	plan/01a29941-7680-7ec8-8cee-47a17cbc22a0	2	{"asOf": "2027-02-01", "attempt": 1}	\N	plan_started	2026-12-21 15:38:54.025432+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-02-01T12:00:05.274713Z", "by": "sawplan", "hash": "dc8b3683a4fa9b33cb59d34db2bec00082694f18b9dcbff0483912459b03ecdd"}	f
7	a42eaab0-dc69-4451-911f-fcae73a32693	plan/01a29941-7680-7ec8-8cee-47a17cbc22a0	3	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-02", "volume": 100}, {"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}], "logStock": [], "settings": {"gap": 0.0001, "asOf": "2027-02-01", "gamma": 0, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}, "hash": "882e79ce027ed8905ac2fd060c1e331fab5da499578ac13778f2267941d87c06", "forest": null, "notices": [], "streams": {"forest": {"hash": "18799144b7e634f1a1b1a41fa8744778899a11e3995a268886ec45eaa44ecaaa", "version": 1}, "master": {"hash": "7428553eee5ef582a9c604d2fba817daf7749892e4abf866e6ad039febfd3590", "version": 2}}, "warnings": [], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 15:38:56.008708+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-02-01T12:00:07.257105Z", "by": "sawplan", "hash": "9602df2eeb6737a69dc9d6f8167939a3aa40422ac7f64ce667772cd9c3f529a1"}	f
14	f501ee03-563f-4017-9d7d-bde25368b850	plan/01a29941-7f9a-7279-85de-8c04f1c36039	1	{"asOf": "2027-02-01", "cause": "request", "level": "operational", "trial": false, "notBefore": null}	\N	plan_requested	2026-12-21 15:38:56.282875+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-02-01T12:00:07.535104Z", "by": "admin", "hash": "bdb335025d59adb8a7e658b281444888021039c1fe9cb0464b14dc7e97b18cc1"}	f
15	25efce15-33f7-4827-b57f-315db72b71d1	plan/01a29941-7f9a-7279-85de-8c04f1c36039	2	{"asOf": "2027-02-01", "attempt": 1}	\N	plan_started	2026-12-21 15:38:56.302483+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-02-01T12:00:07.552711Z", "by": "sawplan", "hash": "39d36b6d4e36c3176c37e6f29905cf7804fd4a2036b563e825efc4940aa5ede2"}	f
8	f325d71c-5da0-42bb-9fb1-f084ff8bd939	plan/01a29941-7680-7ec8-8cee-47a17cbc22a0	4	{"mill": {"gap": 0, "late": [], "logs": [{"log": "L", "mill": "M", "sawn": 200, "stock": 0, "buffer": 0, "period": 0, "arriving": 200}, {"log": "L", "mill": "M", "sawn": 200, "stock": 0, "buffer": 0, "period": 1, "arriving": 200}, {"log": "L", "mill": "M", "sawn": 200, "stock": 0, "buffer": 0, "period": 2, "arriving": 200}], "cover": [{"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 100, "period": 0, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 100, "period": 1, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 100, "period": 2, "missing": 0}], "loads": [{"load": 200, "mill": "M", "stage": "saw", "period": 0, "capacity": 4000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 0, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 200, "mill": "M", "stage": "saw", "period": 1, "capacity": 4428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 1, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 200, "mill": "M", "stage": "saw", "period": 2, "capacity": 4285.714286, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 2, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}], "money": {"costs": {"logs": 6000, "total": 6000, "holding": -0.00000000000007227234683731306, "writeOffs": 0, "processing": 0, "outsideHelp": 0}, "margin": 24000, "revenue": {"sales": 30000, "total": 30000, "residue": 0, "surplus": 0}, "objective": 23999.999999999993, "penalties": {"late": 0, "total": 0.000000000007308439567818172, "logCover": 0, "overflow": 0, "boardCover": 0.000000000007308439567818172, "orderChanges": 0}, "closingCredit": 0}, "boards": [{"made": 100, "mill": "M", "board": "B", "stock": 0, "period": 0, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 100, "mill": "M", "board": "B", "stock": 0, "period": 1, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 100, "mill": "M", "board": "B", "stock": 0, "period": 2, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}], "orders": [{"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 0, "volume": 200, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 1, "volume": 200, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 2, "volume": 200, "supplier": "S"}], "sawing": [{"log": "L", "mill": "M", "period": 0, "volume": 200, "pattern": "P"}, {"log": "L", "mill": "M", "period": 1, "volume": 200, "pattern": "P"}, {"log": "L", "mill": "M", "period": 2, "volume": 200, "pattern": "P"}], "solver": "GLOP, OR-Tools 9.15.6755", "status": "optimal", "periods": [{"to": "2027-02-28", "from": "2027-02-01"}, {"to": "2027-03-31", "from": "2027-03-01"}, {"to": "2027-04-30", "from": "2027-04-01"}], "currency": "USD", "warnings": [], "objective": 24000, "explanations": {"late": [], "logs": [{"log": "L", "mill": "M", "price": 10, "worth": 10, "period": 0}, {"log": "L", "mill": "N", "price": 10, "worth": 10, "period": 0}, {"log": "L", "mill": "M", "price": 10, "worth": 10, "period": 1}, {"log": "L", "mill": "N", "price": 10, "worth": 8.128571, "period": 1}, {"log": "L", "mill": "M", "price": 10, "worth": 10, "period": 2}, {"log": "L", "mill": "N", "price": 10, "worth": 8.571429, "period": 2}], "bottlenecks": []}}, "harvest": null, "program": "1.0.0", "seconds": 1.0073933, "proposedLimits": []}	\N	plan_solved	2026-12-21 15:38:56.008708+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-02-01T12:00:07.257105Z", "by": "sawplan", "hash": "8bcfef56f2e1e6fb0c3a2988c93f5cd8c0b90cab373f000de77710f358d40546"}	f
9	be60d4c4-ee6c-4a46-ba2e-b543f38d8785	plan/01a29941-7680-7ec8-8cee-47a17cbc22a0	5	{"state": "published"}	\N	plan_finished	2026-12-21 15:38:56.008708+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-02-01T12:00:07.257105Z", "by": "admin", "hash": "bf2efa86cd49ee34f320e703cb6679b28b403c10458bab509528c4a2635d7361"}	f
10	f5c8944e-a9c5-4a40-8f1c-a56646152334	orders	1	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "from": "2027-02-01", "limit": null, "price": 10, "pinned": false, "planId": "01a29941-7680-7ec8-8cee-47a17cbc22a0", "status": "firm", "volume": 200, "currency": "USD", "issuedAt": "2027-02-01T12:00:07.257105+00:00", "revision": 1, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 15:38:56.008708+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:07.257105Z", "by": "admin", "hash": "1668550c30befce235a89bc75e4d6bfe3917c3ab872374074d7afd264d0a8e91"}	f
11	eb341c1c-c352-4848-8209-79fdedaadba0	orders	2	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-03", "supplier": "S"}, "from": "2027-03-01", "limit": null, "price": 10, "pinned": false, "planId": "01a29941-7680-7ec8-8cee-47a17cbc22a0", "status": "forecast", "volume": 200, "currency": "USD", "issuedAt": "2027-02-01T12:00:07.257105+00:00", "revision": 1, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 15:38:56.008708+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:07.257105Z", "by": "admin", "hash": "c2bdf5b254c40307fe9f2592dae365aa76617030a35e9ed957c4afd2661d06e0"}	f
12	fe31f1fc-bbe2-4370-b18d-0683bff09774	orders	3	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "S"}, "from": "2027-04-01", "limit": null, "price": 10, "pinned": false, "planId": "01a29941-7680-7ec8-8cee-47a17cbc22a0", "status": "forecast", "volume": 200, "currency": "USD", "issuedAt": "2027-02-01T12:00:07.257105+00:00", "revision": 1, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 15:38:56.008708+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:07.257105Z", "by": "admin", "hash": "652066bf9954375eba900170f2144bdb79459f22a69e97ba8d3759b8cfcadf84"}	f
13	99e08f06-9e83-46c1-b60c-64930d0db5ab	orders	4	{"through": "2027-02"}	\N	months_firmed	2026-12-21 15:38:56.008708+00	*DEFAULT*	PlanningService.Domain.MonthsFirmed, PlanningService.Domain	{"at": "2027-02-01T12:00:07.257105Z", "by": "admin", "hash": "3b9018a7b3daa7932b3bf8903fc27c4f519e63d70f89ca60adf3a4d368cc488c"}	f
16	20e9e38c-0649-47ac-8afa-d036084ee07f	plan/01a29941-7f9a-7279-85de-8c04f1c36039	3	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-02", "volume": 100}, {"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}], "logStock": [], "settings": {"gap": 0.0001, "asOf": "2027-02-01", "gamma": 0, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": "2027-02", "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": 1.5, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [], "deliveries": [{"to": "2027-02-28", "log": "L", "from": "2027-02-01", "mill": "M", "volume": 200, "supplier": "S"}], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}, "hash": "ccb73b8ad587d5dc7832aba50a48245235ecff7dfaab737799dee34f3d360d3e", "forest": null, "notices": [], "streams": {"forest": {"hash": "18799144b7e634f1a1b1a41fa8744778899a11e3995a268886ec45eaa44ecaaa", "version": 1}, "master": {"hash": "7428553eee5ef582a9c604d2fba817daf7749892e4abf866e6ad039febfd3590", "version": 2}, "orders": {"hash": "3b9018a7b3daa7932b3bf8903fc27c4f519e63d70f89ca60adf3a4d368cc488c", "version": 4}}, "warnings": [], "tacticalPlanId": "01a29941-7680-7ec8-8cee-47a17cbc22a0"}	\N	plan_inputs_fixed	2026-12-21 15:38:58.707519+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-02-01T12:00:09.956009Z", "by": "sawplan", "hash": "da066a600e5ac9d81a15d2fbddfc68c07918fb28e8e957f162ff5b656a2b9551"}	f
17	45e56d7c-79b2-4470-a55b-b4e071aa3e33	plan/01a29941-7f9a-7279-85de-8c04f1c36039	4	{"mill": {"gap": 0, "late": [], "logs": [{"log": "L", "mill": "M", "sawn": 50, "stock": 0, "buffer": 0, "period": 0, "arriving": 50}, {"log": "L", "mill": "M", "sawn": 50, "stock": 0, "buffer": 0, "period": 1, "arriving": 50}, {"log": "L", "mill": "M", "sawn": 50, "stock": 0, "buffer": 0, "period": 2, "arriving": 50}, {"log": "L", "mill": "M", "sawn": 50, "stock": 0, "buffer": 0, "period": 3, "arriving": 50}], "cover": [{"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 25, "period": 0, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 25, "period": 1, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 25, "period": 2, "missing": 0}, {"board": "B", "floor": 0, "stock": 0, "buffer": 0, "demand": 25, "period": 3, "missing": 0}], "loads": [{"load": 50, "mill": "M", "stage": "saw", "period": 0, "capacity": 1000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 0, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 50, "mill": "M", "stage": "saw", "period": 1, "capacity": 1000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 1, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 50, "mill": "M", "stage": "saw", "period": 2, "capacity": 1000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 2, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 50, "mill": "M", "stage": "saw", "period": 3, "capacity": 1000, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 3, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 3, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 3, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 3, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 3, "capacity": null, "contracted": 0}], "money": {"costs": {"logs": 0, "total": 0, "holding": 0, "writeOffs": 0, "processing": 0, "outsideHelp": 0}, "margin": 10000, "revenue": {"sales": 10000, "total": 10000, "residue": 0, "surplus": 0}, "objective": 9999.999999999998, "penalties": {"late": 0, "total": 0.0000000000015987211554602254, "logCover": 0.0000000000015987211554602254, "overflow": 0, "boardCover": 0, "orderChanges": 0}, "closingCredit": -0.0000000000003836930773104541}, "boards": [{"made": 25, "mill": "M", "board": "B", "stock": 0, "period": 0, "shipped": 25, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 25, "mill": "M", "board": "B", "stock": 0, "period": 1, "shipped": 25, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 25, "mill": "M", "board": "B", "stock": 0, "period": 2, "shipped": 25, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 25, "mill": "M", "board": "B", "stock": 0, "period": 3, "shipped": 25, "surplus": 0, "outsourced": 0, "writtenOff": 0}], "orders": [], "sawing": [{"log": "L", "mill": "M", "period": 0, "volume": 50, "pattern": "P"}, {"log": "L", "mill": "M", "period": 1, "volume": 50, "pattern": "P"}, {"log": "L", "mill": "M", "period": 2, "volume": 50, "pattern": "P"}, {"log": "L", "mill": "M", "period": 3, "volume": 50, "pattern": "P"}], "solver": "GLOP, OR-Tools 9.15.6755", "status": "optimal", "periods": [{"to": "2027-02-07", "from": "2027-02-01"}, {"to": "2027-02-14", "from": "2027-02-08"}, {"to": "2027-02-21", "from": "2027-02-15"}, {"to": "2027-02-28", "from": "2027-02-22"}], "currency": "USD", "warnings": [], "objective": 10000, "explanations": {"late": [], "logs": [{"log": "L", "mill": "M", "price": null, "worth": 189.7, "period": 0}, {"log": "L", "mill": "N", "price": null, "worth": 8.6, "period": 0}, {"log": "L", "mill": "M", "price": null, "worth": 189.8, "period": 1}, {"log": "L", "mill": "N", "price": null, "worth": 8.7, "period": 1}, {"log": "L", "mill": "M", "price": null, "worth": 189.9, "period": 2}, {"log": "L", "mill": "N", "price": null, "worth": 8.8, "period": 2}, {"log": "L", "mill": "M", "price": null, "worth": 190, "period": 3}, {"log": "L", "mill": "N", "price": null, "worth": 8.9, "period": 3}], "bottlenecks": []}}, "harvest": null, "program": "1.0.0", "seconds": 0.985799, "proposedLimits": []}	\N	plan_solved	2026-12-21 15:38:58.707519+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-02-01T12:00:09.956009Z", "by": "sawplan", "hash": "2d343773597f25b7b2f51f019516f5d4f4fc5254713010ba68d69c16a8e11122"}	f
18	748bc14e-57dd-43b5-a907-d3184cb65cd6	plan/01a29941-7f9a-7279-85de-8c04f1c36039	5	{"state": "published"}	\N	plan_finished	2026-12-21 15:38:58.707519+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-02-01T12:00:09.956009Z", "by": "admin", "hash": "189e8d4d68ba3cf8eb1bd2cd0576e3a5484ba01c247eab163c4b1b445677c18e"}	f
23	bd4554b1-df9f-4d13-b344-50af5cc59362	mill/M	5	{"fact": {"at": "2027-02-01T10:00:00+00:00", "id": "O1", "log": "L", "mill": "M", "type": "mill-output", "boards": {"B": 72.5}, "pattern": "P", "logVolume": 150}}	\N	fact_recorded	2026-12-21 15:38:59.114897+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:10.362473Z", "by": "admin", "hash": "e64086f4710bafb083150fa3fea10e63ebd0813d578acf52708042e7d648b497"}	f
19	df5f973c-eafd-4a8a-ab90-d3cffec03adc	mill/M	1	{"fact": {"at": "2027-02-01T08:00:00+00:00", "id": "T1", "log": "L", "mill": "M", "type": "log-arrival", "basis": null, "factor": 1, "volume": 1800, "orderId": null, "supplier": "S", "rejectedVolume": 0}}	\N	fact_recorded	2026-12-21 15:38:58.935227+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:10.182625Z", "by": "admin", "hash": "00836891cd5d7c7816cb29125dca44f014dae01f850960a798f26f128f7f547e"}	f
20	20b3ee8c-b684-49d2-9731-fdb9f1d5a236	mill/M	2	{"fact": {"at": "2027-02-01T08:00:00+00:00", "id": "T2", "log": "L", "mill": "M", "type": "log-arrival", "basis": null, "factor": 1, "volume": 7, "orderId": null, "supplier": "S", "rejectedVolume": 0}}	\N	fact_recorded	2026-12-21 15:38:58.935227+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:10.182625Z", "by": "admin", "hash": "b037a2f681419a99f4ae53cd6ea4d9d9bcc70e4085ed07edf828e5b703dc79e2"}	f
22	19501ea0-4e1a-464b-a44f-a3b676952c08	mill/M	4	{"id": "T2", "kind": "log-arrival", "reason": "Weighed twice."}	\N	fact_voided	2026-12-21 15:38:59.073062+00	*DEFAULT*	PlanningService.Domain.FactVoided, PlanningService.Domain	{"at": "2027-02-01T12:00:10.323068Z", "by": "admin", "hash": "95308ccb17a522cbbf77d8cc3aef1feed35b15ac673e897e0bd18d38180ba9dc"}	f
32	bbd384d7-2a7d-4da1-a573-a9173cdf3048	access	2	{"hash": "a42fd878dd690462b2ab0edfb77e77925ba1947d439e31f367e5c396eec56546", "name": "supplier", "role": "supplier", "mills": [], "supplier": "S"}	\N	key_issued	2026-12-21 15:38:59.53044+00	*DEFAULT*	PlanningService.Access.KeyIssued, sawplan	{"at": "2027-02-01T12:00:10.782665Z", "by": "admin", "hash": "12409707363cb7d4d2c2f4e5de3be7d0d65e1854482244a0e302e0ae6b396d04"}	f
21	2a4959d0-c62e-4af4-b772-e164505ba818	mill/M	3	{"fact": {"at": "2027-02-01T08:00:00+00:00", "id": "T1", "log": "L", "mill": "M", "type": "log-arrival", "basis": null, "factor": 1, "volume": 180, "orderId": null, "supplier": "S", "rejectedVolume": 0}, "reason": "A slipped digit."}	\N	fact_corrected	2026-12-21 15:38:59.022809+00	*DEFAULT*	PlanningService.Domain.FactCorrected, PlanningService.Domain	{"at": "2027-02-01T12:00:10.270444Z", "by": "admin", "hash": "1ee4125800eb64d41bf2912d2a7db16d5d2b30eaebc29f29820b36c4d64e1878"}	f
26	3bc6450e-6509-42e5-bef0-52ba616b0497	mill/N	1	{"fact": {"at": "2027-02-01T10:00:00+00:00", "id": "C1", "log": "L", "mill": "N", "type": "stock-count", "board": null, "volume": 4}}	\N	fact_recorded	2026-12-21 15:38:59.21816+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:10.465213Z", "by": "admin", "hash": "8d6200da74b1fdfdd6b303bbf220192e745dafba59c00a98a62d24b77182d69d"}	f
35	ca3f7d3f-2bef-461f-85e4-b312e3320878	orders	9	{"floor": 65793610}	\N	revisions_raised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.RevisionsRaised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "a867c4d3e583e0f0c0bd1fb34f02322ff8b745c40e19ead55b8c9b8c87c03cdc"}	f
36	d0039415-92f8-40ab-89bb-fa6b4935b1fa	orders	10	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "from": "2027-02-01", "limit": 200, "price": 10, "pinned": false, "planId": "01a29941-7680-7ec8-8cee-47a17cbc22a0", "status": "firm", "volume": 205, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": 200, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "2fa7b26c6cd900508ae0b25e7286c30e4c6dce1d22bc113bb1b3cac3f7ceeff0"}	f
37	286b278f-b2df-4b7e-965e-0d2a9c35998f	orders	11	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-03", "supplier": "S"}, "from": "2027-03-01", "limit": null, "price": 10, "pinned": false, "planId": "01a29941-7680-7ec8-8cee-47a17cbc22a0", "status": "forecast", "volume": 200, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "de4fc320c61648fc5008b9840f2f4b1bbba5e5b52cb3e1b48bcba66412455c1c"}	f
38	e31a091f-067f-4632-a570-70485ef7a5e0	orders	12	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "S"}, "from": "2027-04-01", "limit": null, "price": 10, "pinned": true, "planId": "01a29941-7680-7ec8-8cee-47a17cbc22a0", "status": "forecast", "volume": 250, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "6bc6a1e3469ece08d698c4c738f8701b1a046c12ec4551af4aecb7b025260d44"}	f
39	f3230192-c785-4d7c-a0ff-f04b971e256a	orders	13	{"order": {"key": {"log": "L", "mill": "N", "month": "2027-03", "supplier": "S"}, "from": "2027-03-01", "limit": null, "price": 10, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "6d1c20141e4a4e47b7f1bcbc308cb50db2517a77cf26af19899a824093cecdfb"}	f
40	e58bc625-e0b1-4003-bd88-1c04b9762a63	orders	14	{"order": {"key": {"log": "L", "mill": "N", "month": "2027-04", "supplier": "S"}, "from": "2027-04-01", "limit": null, "price": 10, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "a52286a551b852cae3a244b1bf312676e1d02df5aacc21f8c0fec3d95781c353"}	f
41	3b3e6641-a4d7-4d78-a4cb-9deaa5423fbb	orders	15	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-03", "supplier": "T"}, "from": "2027-03-01", "limit": null, "price": 12, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "d5a1d1ac34017e4c278fbf1c481e6104ea57c1bef59e914b7834f1b8609dd2ac"}	f
42	0bd22cdd-b68c-40f6-9dce-3d49c1c471d1	orders	16	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "T"}, "from": "2027-04-01", "limit": null, "price": 12, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "17dbbc1b816dafc68f8c3e6aef97d00adcf4756450c490f035f443992e658a6f"}	f
43	71d0d555-6dec-495f-a8d4-c96fb3c06c8c	orders	17	{"order": {"key": {"log": "L", "mill": "N", "month": "2027-03", "supplier": "T"}, "from": "2027-03-01", "limit": null, "price": 12, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "3d666614989979045f7141fc8cbf5b195ef9972009384814c3b914b0146ae4a4"}	f
24	ab9965b5-ba98-4cbe-b622-3f85063f21cd	demand	1	{"fact": {"id": "S1", "due": "2027-03-15", "type": "sales-order", "board": "B", "order": "Año-1", "volume": 80}}	\N	fact_recorded	2026-12-21 15:38:59.138442+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:10.387423Z", "by": "admin", "hash": "1841efdf742430b063dc84ffc37e2577c040f5edc6c5bd7b32ab086e67facb2e"}	f
46	1b86db75-44c9-4ff2-89af-037d7338f371	plan/01a29941-8d70-7129-87c1-cbed94740c03	1	{"asOf": "2027-03-01", "cause": "request", "level": "tactical", "trial": false, "notBefore": null}	\N	plan_requested	2026-12-21 15:38:59.824308+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-03-01T12:00:00.006096Z", "by": "admin", "hash": "23c0c39071de868c488011af2495161feaa3641f630e1ffe577fd4099fdb095a"}	f
48	c66fb5fb-2a10-46c9-9a94-97db56e162b0	plan/01a29941-8d70-7129-87c1-cbed94740c03	3	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}, {"board": "B", "month": "2027-05", "volume": 110}], "logStock": [{"log": "L", "mill": "M", "volume": 30}, {"log": "L", "mill": "N", "volume": 4}], "settings": {"gap": 0.0001, "asOf": "2027-03-01", "gamma": 1, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": "2027-02", "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0.1}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [{"mill": "M", "board": "B", "volume": 12.5}], "deliveries": [], "conversions": [], "salesOrders": [{"due": "2027-03-15", "board": "B", "order": "Año-1", "volume": 80, "shipped": 60}], "stockTargets": [], "earlierOrders": [{"log": "L", "mill": "M", "limit": null, "month": "2027-03", "pinned": false, "volume": 200, "supplier": "S"}, {"log": "L", "mill": "M", "limit": null, "month": "2027-04", "pinned": true, "volume": 250, "supplier": "S"}]}, "hash": "570282886c74c4678088a89f8945f79f2a69cd75007780cd0a3d6cde200cf058", "forest": null, "notices": [{"day": "2027-02-01", "item": null, "kind": "noRecentOutput", "mill": "M", "text": "M has recorded no output since 2027-02-01, so its stock may be stale.", "volume": 0}], "streams": {"demand": {"hash": "a8854269637fe79f7cc2612f3894b5765eb429f9c45e79f04c93a2a4b14de93a", "version": 2}, "forest": {"hash": "18799144b7e634f1a1b1a41fa8744778899a11e3995a268886ec45eaa44ecaaa", "version": 1}, "master": {"hash": "dc2a4b95863cba0ba02a8f1a6316af48d0f64b05f03dcb7c70737171030cbf15", "version": 3}, "mill/M": {"hash": "1f1e184275821c8f6f8d5e38f2a42752e725de4d4e3cfb37370527ff11d983a8", "version": 6}, "mill/N": {"hash": "8d6200da74b1fdfdd6b303bbf220192e745dafba59c00a98a62d24b77182d69d", "version": 1}, "orders": {"hash": "9b505917c41e4c861735f003f88b35fd6eb0ef08dfbee82b4ca63ffe58369acf", "version": 18}, "harvested": {"hash": "3a93dcb96f512e28b96608f854c8dad68100d25b5e9858828c2a249e74ae6c18", "version": 1}}, "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 15:38:59.906967+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-03-01T12:00:00.090351Z", "by": "sawplan", "hash": "6917f7042b87324cd5cf08b96f12424f98f448b0221c619da5acc88e68d0dc6f"}	f
49	794fefdc-2b1b-4caf-8f05-785f22baf999	plan/01a29941-8d70-7129-87c1-cbed94740c03	4	{"reason": "The solver crashed with exit code 1.", "retryAt": "2027-03-01T12:01:00.090351+00:00"}	\N	plan_failed	2026-12-21 15:38:59.906967+00	*DEFAULT*	PlanningService.Planning.PlanFailed, sawplan	{"at": "2027-03-01T12:00:00.090351Z", "by": "sawplan", "hash": "7e4f1142000363c754e75015fefcdb8aa513e9a252aa680405501e66a53c17e4"}	f
25	b7fc4235-e65c-417c-9bce-235c54a7feb0	mill/M	6	{"fact": {"at": "2027-02-01T10:00:00+00:00", "id": "G1", "mill": "M", "type": "shipment", "board": "B", "order": "Año-1", "volume": 60}}	\N	fact_recorded	2026-12-21 15:38:59.184617+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:10.431651Z", "by": "admin", "hash": "1f1e184275821c8f6f8d5e38f2a42752e725de4d4e3cfb37370527ff11d983a8"}	f
50	63e13769-d202-4753-a775-b3fcf4026baa	plan/01a29941-8d70-7129-87c1-cbed94740c03	5	{"asOf": "2027-03-01", "attempt": 2}	\N	plan_started	2026-12-21 15:39:00.984029+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-03-01T13:00:01.026979Z", "by": "sawplan", "hash": "0bd418258f1bc9dd52f5fc651b4425f3aeb7df23cac066747bb12edd6189d80e"}	f
27	81ad83d8-73e6-4f3a-b409-e6cbebfd1138	demand	2	{"fact": {"id": "D1", "type": "demand-update", "board": "B", "month": "2027-05", "volume": 110}}	\N	fact_recorded	2026-12-21 15:38:59.241211+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:10.498712Z", "by": "admin", "hash": "a8854269637fe79f7cc2612f3894b5765eb429f9c45e79f04c93a2a4b14de93a"}	f
30	d5678b76-034b-4c9b-9a5c-1331d1432a09	orders	6	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "S"}, "from": "2027-04-01", "limit": null, "price": 10, "pinned": false, "planId": "01a29941-7680-7ec8-8cee-47a17cbc22a0", "status": "forecast", "volume": 250, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.733097+00:00", "revision": 2, "confirmed": null, "shortfall": null}, "reason": "The road closes in May."}	\N	order_revised	2026-12-21 15:38:59.485358+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.733097Z", "by": "admin", "hash": "7fcff32ce70b33193822e772f38456b860d6cc5b11db15a3f3fb4e9a0110acda"}	f
31	6fcb16ae-31c6-4a4c-a5c4-3565de94218a	orders	7	{"key": {"log": "L", "mill": "M", "month": "2027-04", "supplier": "S"}, "pinned": true, "reason": "The road closes in May."}	\N	order_pinned	2026-12-21 15:38:59.485358+00	*DEFAULT*	PlanningService.Domain.OrderPinned, PlanningService.Domain	{"at": "2027-02-01T12:00:10.733097Z", "by": "admin", "hash": "22c619e65e5402a49d885ddfb6a94c13d1043d8c3f8c89ac126370c4c3707303"}	f
65	55074517-5e9c-4bb9-b21a-cc42f353a3bd	plan/01a29941-abec-77f9-bc9f-2b8c7e1ffb0e	3	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}, {"board": "B", "month": "2027-05", "volume": 110}], "logStock": [{"log": "L", "mill": "M", "volume": 30}, {"log": "L", "mill": "N", "volume": 4}], "settings": {"gap": 0.0001, "asOf": "2027-03-08", "gamma": 1, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": "2027-03", "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0.1}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [{"mill": "M", "board": "B", "volume": 12.5}], "deliveries": [{"to": "2027-03-31", "log": "L", "from": "2027-03-08", "mill": "M", "volume": 25.850323, "supplier": "S"}], "conversions": [], "salesOrders": [{"due": "2027-03-15", "board": "B", "order": "Año-1", "volume": 80, "shipped": 60}], "stockTargets": [], "earlierOrders": [{"log": "L", "mill": "M", "limit": null, "month": "2027-04", "pinned": true, "volume": 250, "supplier": "S"}, {"log": "L", "mill": "M", "limit": null, "month": "2027-05", "pinned": false, "volume": 189.807, "supplier": "S"}]}, "hash": "9f922c08ca1d95ed84a204c62ac4470b27a8ba6ab81d5d89edf46b3eca040a7b", "forest": null, "notices": [{"day": "2027-02-01", "item": null, "kind": "noRecentOutput", "mill": "M", "text": "M has recorded no output since 2027-02-01, so its stock may be stale.", "volume": 0}], "streams": {"demand": {"hash": "a8854269637fe79f7cc2612f3894b5765eb429f9c45e79f04c93a2a4b14de93a", "version": 2}, "forest": {"hash": "18799144b7e634f1a1b1a41fa8744778899a11e3995a268886ec45eaa44ecaaa", "version": 1}, "master": {"hash": "dc2a4b95863cba0ba02a8f1a6316af48d0f64b05f03dcb7c70737171030cbf15", "version": 3}, "mill/M": {"hash": "1f1e184275821c8f6f8d5e38f2a42752e725de4d4e3cfb37370527ff11d983a8", "version": 6}, "mill/N": {"hash": "8d6200da74b1fdfdd6b303bbf220192e745dafba59c00a98a62d24b77182d69d", "version": 1}, "orders": {"hash": "3e815b66a3cbf59942104f319cd8d1f5e131245b7cb2d915cc68745b4de73fde", "version": 22}, "harvested": {"hash": "3a93dcb96f512e28b96608f854c8dad68100d25b5e9858828c2a249e74ae6c18", "version": 1}}, "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 15:39:10.086237+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-03-01T13:00:10.129437Z", "by": "sawplan", "hash": "05d7c89cc824b3e23b34ffde3772e37d28cf3cde03d6a37ad24f0806892f0741"}	f
66	b5b7253a-be59-46c6-a7be-8bd627cb179f	plan/01a29941-abec-77f9-bc9f-2b8c7e1ffb0e	4	{"mill": {"gap": 0, "late": [], "logs": [{"log": "L", "mill": "M", "sawn": 49.644732, "stock": 6.205591, "buffer": 6.205591, "period": 0, "arriving": 25.850323}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 0, "arriving": 0}, {"log": "L", "mill": "M", "sawn": 232.914174, "stock": 23.291417, "buffer": 23.291417, "period": 1, "arriving": 250}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 1, "arriving": 0}, {"log": "L", "mill": "M", "sawn": 192.734709, "stock": 18.651746, "buffer": 18.651746, "period": 2, "arriving": 188.095038}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 2, "arriving": 0}], "cover": [{"board": "B", "floor": 0, "stock": 1.838495, "buffer": 1.551398, "demand": 35.483871, "period": 0, "missing": 0}, {"board": "B", "floor": 0, "stock": 18.295582, "buffer": 5.822854, "demand": 100, "period": 1, "missing": 0}, {"board": "B", "floor": 0, "stock": 4.662937, "buffer": 4.662937, "demand": 110, "period": 2, "missing": 0}], "loads": [{"load": 49.644732, "mill": "M", "stage": "saw", "period": 0, "capacity": 3428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 0, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 232.914174, "mill": "M", "stage": "saw", "period": 1, "capacity": 4285.714286, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 1, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 192.734709, "mill": "M", "stage": "saw", "period": 2, "capacity": 4428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 2, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}], "money": {"costs": {"logs": 4380.950380381231, "total": 4427.249888519313, "holding": 46.299508138081265, "writeOffs": 0, "processing": 0, "outsideHelp": 0}, "margin": 20121.13720825488, "revenue": {"sales": 24548.387096774193, "total": 24548.387096774193, "residue": 0, "surplus": 0}, "objective": 20324.908764962813, "penalties": {"late": 0, "total": 0.09415790790389228, "logCover": 0.00000000000012360398419072485, "overflow": 0, "boardCover": 0.0000000000005417888360170765, "orderChanges": 0.09415790790322688}, "closingCredit": 203.8657146158356}, "boards": [{"made": 24.822366, "mill": "M", "board": "B", "stock": 1.838495, "period": 0, "shipped": 35.483871, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 116.457087, "mill": "M", "board": "B", "stock": 18.295582, "period": 1, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 96.367355, "mill": "M", "board": "B", "stock": 4.662937, "period": 2, "shipped": 110, "surplus": 0, "outsourced": 0, "writtenOff": 0}], "orders": [{"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 1, "volume": 250, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 2, "volume": 188.095038, "supplier": "S"}], "sawing": [{"log": "L", "mill": "M", "period": 0, "volume": 49.644732, "pattern": "P"}, {"log": "L", "mill": "M", "period": 1, "volume": 232.914174, "pattern": "P"}, {"log": "L", "mill": "M", "period": 2, "volume": 192.734709, "pattern": "P"}], "solver": "GLOP, OR-Tools 9.15.6755", "status": "optimal", "periods": [{"to": "2027-03-31", "from": "2027-03-08"}, {"to": "2027-04-30", "from": "2027-04-01"}, {"to": "2027-05-31", "from": "2027-05-01"}], "currency": "USD", "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "objective": 20324.908764962816, "explanations": {"late": [], "logs": [{"log": "L", "mill": "M", "price": null, "worth": 9.836145, "period": 0}, {"log": "L", "mill": "N", "price": null, "worth": 7.785714, "period": 0}, {"log": "L", "mill": "M", "price": 10, "worth": 10.124914, "period": 1}, {"log": "L", "mill": "N", "price": 10, "worth": 8.128571, "period": 1}, {"log": "L", "mill": "M", "price": 10, "worth": 9.945, "period": 2}, {"log": "L", "mill": "N", "price": 10, "worth": 8.557143, "period": 2}], "bottlenecks": [{"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 28.780918, "period": 1, "measured": true, "supplier": null}, {"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 12.520194, "period": 0, "measured": true, "supplier": null}, {"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 8.996337, "period": 2, "measured": true, "supplier": null}]}}, "harvest": null, "program": "1.0.0", "seconds": 0.5587109, "proposedLimits": []}	\N	plan_solved	2026-12-21 15:39:10.086237+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-03-01T13:00:10.129437Z", "by": "sawplan", "hash": "ad19d3bd786d1c1abdddf4b8c7235b0926d8612eabbff11ad6cfc28308666f52"}	f
67	df175182-6cb5-409c-a89c-9278bffc5983	plan/01a29941-abec-77f9-bc9f-2b8c7e1ffb0e	5	{"state": "trial"}	\N	plan_finished	2026-12-21 15:39:10.086237+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-03-01T13:00:10.129437Z", "by": "sawplan", "hash": "fb2137ca20eb8ce29a8ab2a0cf3a68ac841e8f10c364187229ca1eefca8c7984"}	f
28	44f65e30-7a52-4698-af01-b631b42e7f3c	harvested	1	{"fact": {"at": "2027-02-01T10:00:00+00:00", "id": "H1", "area": 1.8, "type": "harvested-area", "stand": "A"}}	\N	fact_recorded	2026-12-21 15:38:59.290166+00	*DEFAULT*	PlanningService.Domain.FactRecorded, PlanningService.Domain	{"at": "2027-02-01T12:00:10.550022Z", "by": "admin", "hash": "3a93dcb96f512e28b96608f854c8dad68100d25b5e9858828c2a249e74ae6c18"}	f
29	96c1e7f6-f0ca-4b08-91b2-153b3ec8140a	orders	5	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "from": "2027-02-01", "limit": null, "price": 10, "pinned": false, "planId": "01a29941-7680-7ec8-8cee-47a17cbc22a0", "status": "firm", "volume": 205, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.576189+00:00", "revision": 2, "confirmed": null, "shortfall": null}, "reason": "A rush job."}	\N	order_revised	2026-12-21 15:38:59.320723+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.576189Z", "by": "admin", "hash": "93307f16d564d75d2e842e42c921cc094c208ec6ca3d2c91e3135d7a4c760b3a"}	f
34	ff4c22dd-fc88-403f-b9cd-88377478a9e1	access	3	{"name": "supplier"}	\N	key_revoked	2026-12-21 15:38:59.681621+00	*DEFAULT*	PlanningService.Access.KeyRevoked, sawplan	{"at": "2027-02-01T12:00:10.930030Z", "by": "admin", "hash": "3b7b77d0198956f5c8426434e0e7df7a1c4da4ddfba5957b201280f782ea6e81"}	f
51	de77449c-886a-4b06-a89e-4c714a564359	plan/01a29941-8d70-7129-87c1-cbed94740c03	6	{"case": {"logs": [{"log": "L", "sawEffort": 1, "extraSawCost": 0, "yieldDeviation": null, "supplyDeviation": null}], "mills": [{"mill": "M", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 1000, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0.2, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}, {"mill": "N", "email": null, "sawCost": 0, "kilnCost": 0, "dryCapacity": null, "sawCapacity": 0, "kilnCapacity": null, "residuePrice": 0, "greenCapacity": null, "outsourceCost": 0, "reprocessCost": 0, "dryHoldingCost": 0, "logHoldingCost": 0.1, "logYardCapacity": null, "greenHoldingCost": 0, "outsourceCapacity": 0, "reprocessCapacity": null, "contractDryingCost": 0, "contractDryingCapacity": 0}], "boards": [{"board": "B", "gamma": null, "price": 100, "finish": "green", "lateCost": 20, "minStock": 0, "surplusLimit": null, "surplusPrice": 0, "reprocessShare": 0}], "yields": [{"log": "L", "mill": null, "board": "B", "yield": 0.5, "pattern": "P"}], "backlog": [], "downtime": [], "forecast": [{"board": "B", "month": "2027-03", "volume": 100}, {"board": "B", "month": "2027-04", "volume": 100}, {"board": "B", "month": "2027-05", "volume": 110}], "logStock": [{"log": "L", "mill": "M", "volume": 30}, {"log": "L", "mill": "N", "volume": 4}], "settings": {"gap": 0.0001, "asOf": "2027-03-01", "gamma": 1, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": "2027-02", "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0.1}, "logLimits": [], "logPrices": [{"log": "L", "mill": null, "month": null, "price": 10, "supplier": "S"}, {"log": "L", "mill": null, "month": null, "price": 12, "supplier": "T"}], "suppliers": [{"basis": null, "terms": "contract", "supplier": "S"}, {"basis": null, "terms": "contract", "supplier": "T"}], "boardStock": [{"mill": "M", "board": "B", "volume": 12.5}], "deliveries": [], "conversions": [], "salesOrders": [{"due": "2027-03-15", "board": "B", "order": "Año-1", "volume": 80, "shipped": 60}], "stockTargets": [], "earlierOrders": [{"log": "L", "mill": "M", "limit": null, "month": "2027-03", "pinned": false, "volume": 200, "supplier": "S"}, {"log": "L", "mill": "M", "limit": null, "month": "2027-04", "pinned": true, "volume": 250, "supplier": "S"}]}, "hash": "570282886c74c4678088a89f8945f79f2a69cd75007780cd0a3d6cde200cf058", "forest": null, "notices": [{"day": "2027-02-01", "item": null, "kind": "noRecentOutput", "mill": "M", "text": "M has recorded no output since 2027-02-01, so its stock may be stale.", "volume": 0}], "streams": {"demand": {"hash": "a8854269637fe79f7cc2612f3894b5765eb429f9c45e79f04c93a2a4b14de93a", "version": 2}, "forest": {"hash": "18799144b7e634f1a1b1a41fa8744778899a11e3995a268886ec45eaa44ecaaa", "version": 1}, "master": {"hash": "dc2a4b95863cba0ba02a8f1a6316af48d0f64b05f03dcb7c70737171030cbf15", "version": 3}, "mill/M": {"hash": "1f1e184275821c8f6f8d5e38f2a42752e725de4d4e3cfb37370527ff11d983a8", "version": 6}, "mill/N": {"hash": "8d6200da74b1fdfdd6b303bbf220192e745dafba59c00a98a62d24b77182d69d", "version": 1}, "orders": {"hash": "9b505917c41e4c861735f003f88b35fd6eb0ef08dfbee82b4ca63ffe58369acf", "version": 18}, "harvested": {"hash": "3a93dcb96f512e28b96608f854c8dad68100d25b5e9858828c2a249e74ae6c18", "version": 1}}, "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 15:39:03.993806+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-03-01T13:00:04.036776Z", "by": "sawplan", "hash": "ecaa10f974c8cfb1d073dbafe19758b4bb59d7f695512a7d69f52b900d9ce618"}	f
52	eb166ab7-bac2-4c8f-99d6-c8f8409769db	plan/01a29941-8d70-7129-87c1-cbed94740c03	7	{"mill": {"gap": 0, "late": [], "logs": [{"log": "L", "mill": "M", "sawn": 57.79661, "stock": 5.59322, "buffer": 5.59322, "period": 0, "arriving": 33.389831}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 0, "arriving": 0}, {"log": "L", "mill": "M", "sawn": 232.357473, "stock": 23.235747, "buffer": 23.235747, "period": 1, "arriving": 250}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 1, "arriving": 0}, {"log": "L", "mill": "M", "sawn": 194.244862, "stock": 18.79789, "buffer": 18.79789, "period": 2, "arriving": 189.807004}, {"log": "L", "mill": "N", "sawn": 0, "stock": 4, "buffer": 0, "period": 2, "arriving": 0}], "cover": [{"board": "B", "floor": 0, "stock": 1.398305, "buffer": 1.398305, "demand": 40, "period": 0, "missing": 0}, {"board": "B", "floor": 0, "stock": 17.577042, "buffer": 5.808937, "demand": 100, "period": 1, "missing": 0}, {"board": "B", "floor": 0, "stock": 4.699472, "buffer": 4.699472, "demand": 110, "period": 2, "missing": 0}], "loads": [{"load": 57.79661, "mill": "M", "stage": "saw", "period": 0, "capacity": 4428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 0, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 0, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 0, "capacity": null, "contracted": 0}, {"load": 232.357473, "mill": "M", "stage": "saw", "period": 1, "capacity": 4285.714286, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 1, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 1, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 1, "capacity": null, "contracted": 0}, {"load": 194.244862, "mill": "M", "stage": "saw", "period": 2, "capacity": 4428.571429, "contracted": 0}, {"load": 0, "mill": "M", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "M", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "saw", "period": 2, "capacity": 0, "contracted": 0}, {"load": 0, "mill": "N", "stage": "kiln", "period": 2, "capacity": null, "contracted": 0}, {"load": 0, "mill": "N", "stage": "reprocess", "period": 2, "capacity": null, "contracted": 0}], "money": {"costs": {"logs": 4731.968347653495, "total": 4778.4523696355345, "holding": 46.484021982039756, "writeOffs": 0, "processing": 0, "outsideHelp": 0}, "margin": 20221.547630364465, "revenue": {"sales": 25000, "total": 25000, "residue": 0, "surplus": 0}, "objective": 20417.565079634525, "penalties": {"late": 0, "total": 9.163559322035134, "logCover": 0.0000000000003473640422920913, "overflow": 0, "boardCover": 0.0000000000008870681966755002, "orderChanges": 9.1635593220339}, "closingCredit": 205.1810085920968}, "boards": [{"made": 28.898305, "mill": "M", "board": "B", "stock": 1.398305, "period": 0, "shipped": 40, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 116.178737, "mill": "M", "board": "B", "stock": 17.577042, "period": 1, "shipped": 100, "surplus": 0, "outsourced": 0, "writtenOff": 0}, {"made": 97.122431, "mill": "M", "board": "B", "stock": 4.699472, "period": 2, "shipped": 110, "surplus": 0, "outsourced": 0, "writtenOff": 0}], "orders": [{"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 0, "volume": 33.389831, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 1, "volume": 250, "supplier": "S"}, {"log": "L", "mill": "M", "price": 10, "terms": "contract", "period": 2, "volume": 189.807004, "supplier": "S"}], "sawing": [{"log": "L", "mill": "M", "period": 0, "volume": 57.79661, "pattern": "P"}, {"log": "L", "mill": "M", "period": 1, "volume": 232.357473, "pattern": "P"}, {"log": "L", "mill": "M", "period": 2, "volume": 194.244862, "pattern": "P"}], "solver": "GLOP, OR-Tools 9.15.6755", "status": "optimal", "periods": [{"to": "2027-03-31", "from": "2027-03-01"}, {"to": "2027-04-30", "from": "2027-04-01"}, {"to": "2027-05-31", "from": "2027-05-01"}], "currency": "USD", "warnings": ["M has recorded no output since 2027-02-01, so its stock may be stale."], "objective": 20417.56507963453, "explanations": {"late": [], "logs": [{"log": "L", "mill": "M", "price": 10, "worth": 9.945, "period": 0}, {"log": "L", "mill": "N", "price": 10, "worth": 7.685714, "period": 0}, {"log": "L", "mill": "M", "price": 10, "worth": 10.187541, "period": 1}, {"log": "L", "mill": "N", "price": 10, "worth": 8.128571, "period": 1}, {"log": "L", "mill": "M", "price": 10, "worth": 10, "period": 2}, {"log": "L", "mill": "N", "price": 10, "worth": 8.557143, "period": 2}], "bottlenecks": [{"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 34.467441, "period": 0, "measured": true, "supplier": null}, {"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 31.529986, "period": 1, "measured": true, "supplier": null}, {"log": null, "kind": "stageFull", "mill": "N", "step": 10, "stage": "saw", "worth": 9.933818, "period": 2, "measured": true, "supplier": null}]}}, "harvest": null, "program": "1.0.0", "seconds": 1.4060389, "proposedLimits": []}	\N	plan_solved	2026-12-21 15:39:03.993806+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-03-01T13:00:04.036776Z", "by": "sawplan", "hash": "735a007b47c766dc9eed92acb28613813c9a7f98d8fe193be0fab4f91443535f"}	f
53	3e718a53-eca1-42c2-8b75-8e1e8447525d	plan/01a29941-8d70-7129-87c1-cbed94740c03	8	{"state": "published"}	\N	plan_finished	2026-12-21 15:39:03.993806+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-03-01T13:00:04.036776Z", "by": "admin", "hash": "a21004e9048004c815eddac9e312cb5126e7757a8127799ac0325eb1597e8d77"}	f
54	841edaec-bca5-47b8-9901-2fa9357a88f7	orders	19	{"key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "shortfall": 20}	\N	order_lapsed	2026-12-21 15:39:03.993806+00	*DEFAULT*	PlanningService.Domain.OrderLapsed, PlanningService.Domain	{"at": "2027-03-01T13:00:04.036776Z", "by": "admin", "hash": "6940782d27fb1c67124aa28a1f6129d5f6ae5794adf66d4601ffbe1e7597c01c"}	f
55	7e56af93-9a9e-400d-8bd8-5384698ca195	orders	20	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-03", "supplier": "S"}, "from": "2027-03-01", "limit": null, "price": 10, "pinned": false, "planId": "01a29941-8d70-7129-87c1-cbed94740c03", "status": "firm", "volume": 33.39, "currency": "USD", "issuedAt": "2027-03-01T13:00:04.036776+00:00", "revision": 65793612, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 15:39:03.993806+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-03-01T13:00:04.036776Z", "by": "admin", "hash": "d6f649f584cda47d59b1c9ec6c1cb7714c32efdda3888396642e235d0ed969bc"}	f
56	927e28bf-298f-4d29-b39e-5cc254cc5e2c	orders	21	{"order": {"key": {"log": "L", "mill": "M", "month": "2027-05", "supplier": "S"}, "from": "2027-05-01", "limit": null, "price": 10, "pinned": false, "planId": "01a29941-8d70-7129-87c1-cbed94740c03", "status": "forecast", "volume": 189.807, "currency": "USD", "issuedAt": "2027-03-01T13:00:04.036776+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": null}	\N	order_revised	2026-12-21 15:39:03.993806+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-03-01T13:00:04.036776Z", "by": "admin", "hash": "3f3b9ef6054f10c8b0a094b941cde81a1fad2bb6c15a18f6a3c1837a08e6b584"}	f
57	5874707c-d487-4f80-aa24-909188496412	orders	22	{"through": "2027-03"}	\N	months_firmed	2026-12-21 15:39:03.993806+00	*DEFAULT*	PlanningService.Domain.MonthsFirmed, PlanningService.Domain	{"at": "2027-03-01T13:00:04.036776Z", "by": "admin", "hash": "3e815b66a3cbf59942104f319cd8d1f5e131245b7cb2d915cc68745b4de73fde"}	f
59	68f068b0-68cb-4bf0-a974-be4ec7f78e0c	plan/01a29941-9e51-7e04-be73-6e125a149429	2	{"asOf": "2027-03-01", "attempt": 1}	\N	plan_started	2026-12-21 15:39:04.16529+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-03-01T13:00:04.208707Z", "by": "sawplan", "hash": "06729800855138954f6531647b15389bac9ffaa98ff9b64eb1d3c719b87dead3"}	f
63	c21c1004-cd59-4867-940d-ed74e8a7791c	plan/01a29941-abec-77f9-bc9f-2b8c7e1ffb0e	1	{"asOf": "2027-03-08", "cause": "request", "level": "tactical", "trial": true, "notBefore": null}	\N	plan_requested	2026-12-21 15:39:07.628425+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-03-01T13:00:07.677815Z", "by": "admin", "hash": "1f4326d3913e78285332037d992fe2fc8c2ff173183091e172bd88650ad394d7"}	f
33	fd685191-5cc6-441a-a438-005d46969303	orders	8	{"id": "A1", "key": {"log": "L", "mill": "M", "month": "2027-02", "supplier": "S"}, "note": null, "stale": false, "volume": 200, "revision": 2}	\N	order_answered	2026-12-21 15:38:59.639597+00	*DEFAULT*	PlanningService.Domain.OrderAnswered, PlanningService.Domain	{"at": "2027-02-01T12:00:10.886864Z", "by": "supplier", "hash": "a206e55458aac741f74e7f279286e2cfc26436d78675dc8c7283e0442cd5f86e"}	f
45	ca49ec56-faa7-417f-ac95-165086d37570	master	3	{"added": {"logs": [], "mills": [], "boards": [], "yields": [], "backlog": [], "downtime": [], "forecast": [], "logStock": [], "settings": {"gap": 0.0001, "asOf": null, "gamma": 1, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0.1}, "logLimits": [], "logPrices": [], "suppliers": [], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}, "reason": null, "removed": {"logs": [], "mills": [], "boards": [], "yields": [], "backlog": [], "downtime": [], "forecast": [], "logStock": [], "settings": {"gap": 0.0001, "asOf": null, "gamma": 0, "weeks": 4, "months": 3, "approval": false, "currency": "USD", "timeZone": "UTC", "staleDays": 4, "timeLimit": 600, "protection": "buffer", "firmThrough": null, "harvestCron": "off", "replanShare": 0.1, "discountRate": 0, "exposureDays": 30, "logCoverCost": null, "logStockDays": 0, "overflowCost": null, "tacticalCron": "off", "weekLogCover": null, "closingBuffer": true, "orderLeadDays": 14, "uncertaintyBy": "log", "writeOffWeeks": 13, "boardStockDays": 0, "coverCostShare": 0.25, "yieldDeviation": 0.05, "logExposureDays": null, "operationalCron": "off", "orderChangeCost": null, "protectCapacity": false, "supplyDeviation": 0}, "logLimits": [], "logPrices": [], "suppliers": [], "boardStock": [], "deliveries": [], "conversions": [], "salesOrders": [], "stockTargets": [], "earlierOrders": []}}	\N	master_data_changed	2026-12-21 15:38:59.77485+00	*DEFAULT*	PlanningService.Domain.MasterDataChanged, PlanningService.Domain	{"at": "2027-02-01T12:00:11.022238Z", "by": "admin", "hash": "dc2a4b95863cba0ba02a8f1a6316af48d0f64b05f03dcb7c70737171030cbf15"}	f
47	9caa3e33-5d52-4635-aa74-90446bfe6757	plan/01a29941-8d70-7129-87c1-cbed94740c03	2	{"asOf": "2027-03-01", "attempt": 1}	\N	plan_started	2026-12-21 15:38:59.838291+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-03-01T12:00:00.020103Z", "by": "sawplan", "hash": "6d190954659f3e7412646d9d885dff112cee11c4ead4251c3bbb06b0b16b41a1"}	f
44	ac35a99e-6c44-44bd-b087-97fb0f902166	orders	18	{"order": {"key": {"log": "L", "mill": "N", "month": "2027-04", "supplier": "T"}, "from": "2027-04-01", "limit": null, "price": 12, "pinned": false, "planId": "", "status": "cancelled", "volume": 0, "currency": "USD", "issuedAt": "2027-02-01T12:00:10.948053+00:00", "revision": 65793611, "confirmed": null, "shortfall": null}, "reason": "Issued again after the database was restored."}	\N	order_revised	2026-12-21 15:38:59.70107+00	*DEFAULT*	PlanningService.Domain.OrderRevised, PlanningService.Domain	{"at": "2027-02-01T12:00:10.948053Z", "by": "admin", "hash": "9b505917c41e4c861735f003f88b35fd6eb0ef08dfbee82b4ca63ffe58369acf"}	f
58	474fb57a-276a-411d-b938-afea39fbffd6	plan/01a29941-9e51-7e04-be73-6e125a149429	1	{"asOf": "2027-03-01", "cause": "request", "level": "harvest", "trial": false, "notBefore": null}	\N	plan_requested	2026-12-21 15:39:04.14522+00	*DEFAULT*	PlanningService.Planning.PlanRequested, sawplan	{"at": "2027-03-01T13:00:04.189588Z", "by": "admin", "hash": "ef93847e7dd190382d09e31e27d5d1fa1546e7c7f18066a79a370d8f279558a7"}	f
60	298b2b20-1ffd-4cd0-aeda-1ddbf1eafac5	plan/01a29941-9e51-7e04-be73-6e125a149429	3	{"case": null, "hash": "43aa573801a22e2fa2faa64247d3ba11e5787c344e4f8f881eead20bf4bb37d3", "forest": {"yards": [], "routes": [{"to": "gate", "cost": 2, "from": "A", "season": null}], "stands": [{"x": null, "y": null, "area": 3.2, "shape": null, "stand": "A", "harvestCost": 100, "yieldDeviation": null}], "seasons": [{"to": "2027-04-30", "from": "2027-03-01", "season": "autumn", "maxArea": null}], "settings": {"crs": null, "gap": 0, "gamma": 2, "currency": "USD", "supplier": "S", "shortCost": null, "standCost": 0, "timeLimit": 600, "protection": "none", "yieldDeviation": 0.05}, "logDemand": [{"log": "saw", "limit": 283.39, "price": 10, "season": "autumn", "volume": 283.39, "destination": "gate"}], "neighbours": [], "logProducts": [{"log": "saw", "logClass": "L"}], "standYields": [{"log": "saw", "stand": "A", "yield": 100}], "yardSeasons": [], "standSeasons": [], "millDestinations": [{"mill": "M", "destination": "gate"}]}, "notices": [], "streams": {"demand": {"hash": "a8854269637fe79f7cc2612f3894b5765eb429f9c45e79f04c93a2a4b14de93a", "version": 2}, "forest": {"hash": "18799144b7e634f1a1b1a41fa8744778899a11e3995a268886ec45eaa44ecaaa", "version": 1}, "master": {"hash": "dc2a4b95863cba0ba02a8f1a6316af48d0f64b05f03dcb7c70737171030cbf15", "version": 3}, "mill/M": {"hash": "1f1e184275821c8f6f8d5e38f2a42752e725de4d4e3cfb37370527ff11d983a8", "version": 6}, "mill/N": {"hash": "8d6200da74b1fdfdd6b303bbf220192e745dafba59c00a98a62d24b77182d69d", "version": 1}, "orders": {"hash": "3e815b66a3cbf59942104f319cd8d1f5e131245b7cb2d915cc68745b4de73fde", "version": 22}, "harvested": {"hash": "3a93dcb96f512e28b96608f854c8dad68100d25b5e9858828c2a249e74ae6c18", "version": 1}}, "warnings": ["Orders for 190 m³ are left out of the harvest, because they fall in no season."], "tacticalPlanId": null}	\N	plan_inputs_fixed	2026-12-21 15:39:07.482065+00	*DEFAULT*	PlanningService.Planning.PlanInputs, sawplan	{"at": "2027-03-01T13:00:07.528644Z", "by": "sawplan", "hash": "b03cee6afa4b610eb70c5eb5871d40eb5c75be86fc5bc080c8b26b9bbdb8fa9a"}	f
61	2da56a1b-0fc5-4cd5-a749-2c74c2b07e04	plan/01a29941-9e51-7e04-be73-6e125a149429	4	{"mill": null, "harvest": {"gap": 0.0000000000000001146192654460194, "cuts": [{"area": 2.8339, "stand": "A", "season": "autumn"}], "bound": 1983.73, "cover": [], "flows": [{"to": "gate", "log": "saw", "from": "A", "season": "autumn", "volume": 283.39}], "money": {"sales": 2833.8999999999996, "margin": 1983.7299999999998, "haulage": 566.78, "holding": 0, "harvesting": 283.39, "coverPenalty": 0, "shortPenalty": 0, "openingStands": 0}, "solver": "Branch and price on GLOP, OR-Tools 9.15.6755", "status": "optimal", "seasons": [{"to": "2027-04-30", "area": 2.8339, "from": "2027-03-01", "felled": 283.39, "season": "autumn", "stands": 1, "maxArea": null, "delivered": 283.39, "shortfall": 0}], "currency": "USD", "warnings": ["Orders for 190 m³ are left out of the harvest, because they fall in no season."], "objective": 1983.7299999999998, "yardStock": [], "shortfalls": []}, "program": "1.0.0", "seconds": 1.0618497, "proposedLimits": []}	\N	plan_solved	2026-12-21 15:39:07.482065+00	*DEFAULT*	PlanningService.Planning.PlanResult, sawplan	{"at": "2027-03-01T13:00:07.528644Z", "by": "sawplan", "hash": "0c8f4cf30513edb4c5ed27b95451d0f37dd69490bd4b6a4b0232263f0bab575b"}	f
62	995346d0-5f1d-40fa-8f4b-83df4522b775	plan/01a29941-9e51-7e04-be73-6e125a149429	5	{"state": "published"}	\N	plan_finished	2026-12-21 15:39:07.482065+00	*DEFAULT*	PlanningService.Planning.PlanFinished, sawplan	{"at": "2027-03-01T13:00:07.528644Z", "by": "admin", "hash": "ee9dce12637278334700bd3443bf8b77b329a23791eb04b09645050ad79b8c42"}	f
64	260a4d37-59db-4260-9793-a326abe70aa3	plan/01a29941-abec-77f9-bc9f-2b8c7e1ffb0e	2	{"asOf": "2027-03-08", "attempt": 1}	\N	plan_started	2026-12-21 15:39:07.660931+00	*DEFAULT*	PlanningService.Planning.PlanStarted, sawplan	{"at": "2027-03-01T13:00:07.703628Z", "by": "sawplan", "hash": "4d9fc66fcb5e0574858d3bc765e4579055e7048e901f99d44f59349558c90961"}	f
\.
COPY sawplan.mt_high_water_skips (ending_sequence, starting_sequence, "timestamp") FROM stdin;
\.
COPY sawplan.mt_streams (id, type, version, "timestamp", created, tenant_id, compacted_version, is_archived) FROM stdin;
forest	\N	1	2026-12-21 15:38:53.751846+00	2026-12-21 15:38:53.751846+00	*DEFAULT*	0	f
plan/01a29941-7680-7ec8-8cee-47a17cbc22a0	\N	5	2026-12-21 15:38:56.008708+00	2026-12-21 15:38:53.953484+00	*DEFAULT*	0	f
plan/01a29941-7f9a-7279-85de-8c04f1c36039	\N	5	2026-12-21 15:38:58.707519+00	2026-12-21 15:38:56.282875+00	*DEFAULT*	0	f
mill/M	\N	6	2026-12-21 15:38:59.184617+00	2026-12-21 15:38:58.935227+00	*DEFAULT*	0	f
mill/N	\N	1	2026-12-21 15:38:59.21816+00	2026-12-21 15:38:59.21816+00	*DEFAULT*	0	f
demand	\N	2	2026-12-21 15:38:59.241211+00	2026-12-21 15:38:59.138442+00	*DEFAULT*	0	f
harvested	\N	1	2026-12-21 15:38:59.290166+00	2026-12-21 15:38:59.290166+00	*DEFAULT*	0	f
access	\N	3	2026-12-21 15:38:59.681621+00	2026-12-21 15:38:51.388612+00	*DEFAULT*	0	f
master	\N	3	2026-12-21 15:38:59.77485+00	2026-12-21 15:38:53.380818+00	*DEFAULT*	0	f
plan/01a29941-8d70-7129-87c1-cbed94740c03	\N	8	2026-12-21 15:39:03.993806+00	2026-12-21 15:38:59.824308+00	*DEFAULT*	0	f
orders	\N	22	2026-12-21 15:39:03.993806+00	2026-12-21 15:38:56.008708+00	*DEFAULT*	0	f
plan/01a29941-9e51-7e04-be73-6e125a149429	\N	5	2026-12-21 15:39:07.482065+00	2026-12-21 15:39:04.14522+00	*DEFAULT*	0	f
plan/01a29941-abec-77f9-bc9f-2b8c7e1ffb0e	\N	5	2026-12-21 15:39:10.086237+00	2026-12-21 15:39:07.628425+00	*DEFAULT*	0	f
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
T/N/L/2027-03	T	2027-03-01	f	{"key":{"supplier":"T","mill":"N","log":"L","month":"2027-03"},"from":"2027-03-01","revision":65793611,"status":"cancelled","volume":0,"price":12,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:10.948053+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
T/N/L/2027-04	T	2027-04-01	f	{"key":{"supplier":"T","mill":"N","log":"L","month":"2027-04"},"from":"2027-04-01","revision":65793611,"status":"cancelled","volume":0,"price":12,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:10.948053+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/M/L/2027-04	S	2027-04-01	t	{"key":{"supplier":"S","mill":"M","log":"L","month":"2027-04"},"from":"2027-04-01","revision":65793611,"status":"forecast","volume":250,"price":10,"currency":"USD","planId":"01a29941-7680-7ec8-8cee-47a17cbc22a0","issuedAt":"2027-02-01T12:00:10.948053+00:00","pinned":true,"confirmed":null,"limit":null,"shortfall":null}
S/N/L/2027-03	S	2027-03-01	f	{"key":{"supplier":"S","mill":"N","log":"L","month":"2027-03"},"from":"2027-03-01","revision":65793611,"status":"cancelled","volume":0,"price":10,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:10.948053+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/N/L/2027-04	S	2027-04-01	f	{"key":{"supplier":"S","mill":"N","log":"L","month":"2027-04"},"from":"2027-04-01","revision":65793611,"status":"cancelled","volume":0,"price":10,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:10.948053+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
T/M/L/2027-03	T	2027-03-01	f	{"key":{"supplier":"T","mill":"M","log":"L","month":"2027-03"},"from":"2027-03-01","revision":65793611,"status":"cancelled","volume":0,"price":12,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:10.948053+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
T/M/L/2027-04	T	2027-04-01	f	{"key":{"supplier":"T","mill":"M","log":"L","month":"2027-04"},"from":"2027-04-01","revision":65793611,"status":"cancelled","volume":0,"price":12,"currency":"USD","planId":"","issuedAt":"2027-02-01T12:00:10.948053+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/M/L/2027-02	S	2027-02-01	f	{"key":{"supplier":"S","mill":"M","log":"L","month":"2027-02"},"from":"2027-02-01","revision":65793611,"status":"firm","volume":205,"price":10,"currency":"USD","planId":"01a29941-7680-7ec8-8cee-47a17cbc22a0","issuedAt":"2027-02-01T12:00:10.948053+00:00","pinned":false,"confirmed":200,"limit":200,"shortfall":20}
S/M/L/2027-03	S	2027-03-01	t	{"key":{"supplier":"S","mill":"M","log":"L","month":"2027-03"},"from":"2027-03-01","revision":65793612,"status":"firm","volume":33.39,"price":10,"currency":"USD","planId":"01a29941-8d70-7129-87c1-cbed94740c03","issuedAt":"2027-03-01T13:00:04.036776+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
S/M/L/2027-05	S	2027-05-01	t	{"key":{"supplier":"S","mill":"M","log":"L","month":"2027-05"},"from":"2027-05-01","revision":65793611,"status":"forecast","volume":189.807,"price":10,"currency":"USD","planId":"01a29941-8d70-7129-87c1-cbed94740c03","issuedAt":"2027-03-01T13:00:04.036776+00:00","pinned":false,"confirmed":null,"limit":null,"shortfall":null}
\.
COPY sawplan.outbox (id, message_id, queue, body, created_at, attempts) FROM stdin;
\.
COPY sawplan.plans (id, level, state, is_trial, requested_at, due_at, finished_at, body) FROM stdin;
01a29941-abec-77f9-bc9f-2b8c7e1ffb0e	tactical	trial	t	2027-03-01 13:00:07.677815+00	\N	2027-03-01 13:00:10.129437+00	{"id":"01a29941-abec-77f9-bc9f-2b8c7e1ffb0e","level":"tactical","asOf":"2027-03-08","state":"trial","isTrial":true,"cause":"request","requestedBy":"admin","requestedAt":"2027-03-01T13:00:07.677815+00:00","dueAt":null,"attempts":1,"failures":0,"finishedAt":"2027-03-01T13:00:10.129437+00:00","finishedBy":"sawplan","error":null,"status":"optimal","objective":20324.908764962816}
01a29941-7680-7ec8-8cee-47a17cbc22a0	tactical	published	f	2027-02-01 12:00:05.202187+00	\N	2027-02-01 12:00:07.257105+00	{"id":"01a29941-7680-7ec8-8cee-47a17cbc22a0","level":"tactical","asOf":"2027-02-01","state":"published","isTrial":false,"cause":"request","requestedBy":"admin","requestedAt":"2027-02-01T12:00:05.202187+00:00","dueAt":null,"attempts":1,"failures":0,"finishedAt":"2027-02-01T12:00:07.257105+00:00","finishedBy":"admin","error":null,"status":"optimal","objective":24000}
01a29941-7f9a-7279-85de-8c04f1c36039	operational	published	f	2027-02-01 12:00:07.535104+00	\N	2027-02-01 12:00:09.956009+00	{"id":"01a29941-7f9a-7279-85de-8c04f1c36039","level":"operational","asOf":"2027-02-01","state":"published","isTrial":false,"cause":"request","requestedBy":"admin","requestedAt":"2027-02-01T12:00:07.535104+00:00","dueAt":null,"attempts":1,"failures":0,"finishedAt":"2027-02-01T12:00:09.956009+00:00","finishedBy":"admin","error":null,"status":"optimal","objective":10000}
01a29941-8d70-7129-87c1-cbed94740c03	tactical	published	f	2027-03-01 12:00:00.006096+00	\N	2027-03-01 13:00:04.036776+00	{"id":"01a29941-8d70-7129-87c1-cbed94740c03","level":"tactical","asOf":"2027-03-01","state":"published","isTrial":false,"cause":"request","requestedBy":"admin","requestedAt":"2027-03-01T12:00:00.006096+00:00","dueAt":null,"attempts":2,"failures":1,"finishedAt":"2027-03-01T13:00:04.036776+00:00","finishedBy":"admin","error":null,"status":"optimal","objective":20417.56507963453}
01a29941-9e51-7e04-be73-6e125a149429	harvest	published	f	2027-03-01 13:00:04.189588+00	\N	2027-03-01 13:00:07.528644+00	{"id":"01a29941-9e51-7e04-be73-6e125a149429","level":"harvest","asOf":"2027-03-01","state":"published","isTrial":false,"cause":"request","requestedBy":"admin","requestedAt":"2027-03-01T13:00:04.189588+00:00","dueAt":null,"attempts":1,"failures":0,"finishedAt":"2027-03-01T13:00:07.528644+00:00","finishedBy":"admin","error":null,"status":"optimal","objective":1983.7299999999998}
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
CREATE INDEX facts_by_sales_line ON sawplan.facts USING btree (sales_line, latest) WHERE (sales_line IS NOT NULL);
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
