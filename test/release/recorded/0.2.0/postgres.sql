--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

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

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: api_tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_tokens (
    owner_id uuid NOT NULL,
    id uuid NOT NULL,
    name text NOT NULL,
    scope text NOT NULL,
    token_hash text NOT NULL,
    password_mark text NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint,
    last_used_at bigint
);


--
-- Name: attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.attempts (
    owner_id uuid NOT NULL,
    id uuid NOT NULL,
    challenge_id uuid NOT NULL,
    result_attempt integer NOT NULL,
    solution integer NOT NULL,
    points integer NOT NULL,
    new_badges text NOT NULL,
    created_at bigint NOT NULL,
    milliseconds integer
);


--
-- Name: caldav_calendars; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.caldav_calendars (
    user_id uuid NOT NULL,
    calendar uuid NOT NULL,
    path text NOT NULL,
    properties text NOT NULL
);


--
-- Name: caldav_names; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.caldav_names (
    calendar uuid NOT NULL,
    name text NOT NULL,
    todo_id uuid NOT NULL,
    is_current integer NOT NULL
);


--
-- Name: caldav_objects; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.caldav_objects (
    todo_id uuid NOT NULL,
    owner_id uuid NOT NULL,
    born_at bigint NOT NULL,
    uid text NOT NULL,
    waits_for text,
    bytes integer NOT NULL,
    gone_at bigint,
    original text
);


--
-- Name: challenges; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.challenges (
    owner_id uuid NOT NULL,
    id uuid NOT NULL,
    value_a integer NOT NULL,
    value_b integer NOT NULL,
    origin text NOT NULL,
    answered integer NOT NULL,
    created_at bigint NOT NULL
);


--
-- Name: checks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.checks (
    owner_id uuid NOT NULL,
    id uuid NOT NULL,
    questions text NOT NULL,
    score integer,
    created_at bigint NOT NULL
);


--
-- Name: deleted_todos; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.deleted_todos (
    owner_id uuid NOT NULL,
    deletion_id uuid NOT NULL,
    rank integer NOT NULL,
    todo text NOT NULL,
    todo_id uuid
);


--
-- Name: enrolments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.enrolments (
    owner_id uuid NOT NULL,
    class_id uuid NOT NULL
);


--
-- Name: games; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.games (
    id uuid NOT NULL,
    cross_id uuid,
    nought_id uuid,
    computer text,
    moves text NOT NULL,
    status text NOT NULL,
    winner text,
    created_at bigint NOT NULL
);


--
-- Name: knowledge; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.knowledge (
    owner_id uuid NOT NULL,
    estimate text NOT NULL
);


--
-- Name: leaderboard_absences; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.leaderboard_absences (
    owner_id uuid NOT NULL
);


--
-- Name: list_members; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.list_members (
    owner_id uuid NOT NULL,
    list_id uuid NOT NULL,
    user_id uuid NOT NULL,
    role text NOT NULL,
    since bigint NOT NULL,
    invited_at bigint NOT NULL,
    accepted_at bigint
);


--
-- Name: notification_channels; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notification_channels (
    owner_id uuid NOT NULL,
    id text NOT NULL,
    kind text NOT NULL,
    address text NOT NULL,
    p256dh text,
    auth text
);


--
-- Name: notification_deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notification_deliveries (
    owner_id uuid NOT NULL,
    notification_id uuid NOT NULL,
    channel_id text NOT NULL,
    host text NOT NULL,
    attempts integer NOT NULL,
    next_at bigint NOT NULL
);


--
-- Name: notification_failures; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notification_failures (
    owner_id uuid NOT NULL,
    text text NOT NULL
);


--
-- Name: notifications; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notifications (
    owner_id uuid NOT NULL,
    id uuid NOT NULL,
    kind text NOT NULL,
    text text NOT NULL,
    todo_id uuid,
    sender_id uuid,
    key text,
    read_at bigint,
    created_at bigint NOT NULL
);


--
-- Name: practice_classes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.practice_classes (
    id uuid NOT NULL,
    owner_id uuid NOT NULL,
    name text NOT NULL,
    tables text NOT NULL,
    join_code text NOT NULL
);


--
-- Name: push_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.push_keys (
    id integer NOT NULL,
    public_key text NOT NULL,
    private_key text NOT NULL
);


--
-- Name: reminder_timetable; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reminder_timetable (
    todo_id uuid NOT NULL,
    recipient_id uuid NOT NULL,
    minutes integer NOT NULL,
    owner_id uuid NOT NULL,
    date text,
    at bigint NOT NULL
);


--
-- Name: scores; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.scores (
    owner_id uuid NOT NULL,
    attempts integer NOT NULL,
    correct integer NOT NULL,
    points integer NOT NULL,
    week integer NOT NULL,
    week_points integer NOT NULL,
    streak integer NOT NULL,
    best_streak integer NOT NULL,
    badges text NOT NULL
);


--
-- Name: sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sessions (
    token_hash text NOT NULL,
    owner_id uuid NOT NULL,
    expires_at bigint NOT NULL
);


--
-- Name: storage_usage; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.storage_usage (
    owner_id uuid NOT NULL,
    bytes bigint NOT NULL
);


--
-- Name: strata_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.strata_migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name text NOT NULL,
    feature text
);


--
-- Name: strata_migrations_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.strata_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: strata_migrations_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.strata_migrations_id_seq OWNED BY public.strata_migrations.id;


--
-- Name: throttles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.throttles (
    key text NOT NULL,
    count integer NOT NULL,
    ends_at bigint NOT NULL
);


--
-- Name: todo_deletions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.todo_deletions (
    owner_id uuid NOT NULL,
    id uuid NOT NULL,
    todo_id uuid NOT NULL,
    list_id uuid,
    subtasks_by_list text NOT NULL,
    subtask_count integer NOT NULL,
    depth integer NOT NULL,
    bytes bigint NOT NULL,
    deleted_at bigint NOT NULL,
    title text NOT NULL
);


--
-- Name: todo_journal; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.todo_journal (
    owner_id uuid NOT NULL,
    number bigint NOT NULL,
    id uuid NOT NULL,
    operation_id uuid NOT NULL,
    actor_id uuid NOT NULL,
    at bigint NOT NULL,
    kind text,
    todo_id uuid,
    list_id uuid,
    fields text NOT NULL,
    occurrence text,
    undone integer NOT NULL,
    bytes bigint NOT NULL,
    title text,
    closing text,
    reversal text
);


--
-- Name: todo_journal_heads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.todo_journal_heads (
    owner_id uuid NOT NULL,
    number bigint NOT NULL,
    entry_id uuid NOT NULL,
    bytes bigint NOT NULL
);


--
-- Name: todo_lists; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.todo_lists (
    owner_id uuid NOT NULL,
    id uuid NOT NULL,
    name text NOT NULL
);


--
-- Name: todo_tags; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.todo_tags (
    owner_id uuid NOT NULL,
    tag text NOT NULL,
    total integer NOT NULL,
    open integer NOT NULL
);


--
-- Name: todos; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.todos (
    owner_id uuid NOT NULL,
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    urgency integer NOT NULL,
    due_kind integer NOT NULL,
    due_key bigint NOT NULL,
    due text,
    recurrence text,
    list_id uuid,
    parent_id uuid,
    completed_at bigint,
    source text,
    version integer NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    tags text,
    tag_keys text,
    title text NOT NULL,
    search_text text NOT NULL,
    notes text NOT NULL,
    assignment text,
    facets text
);


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.users (
    id uuid NOT NULL,
    alias text NOT NULL,
    alias_key text NOT NULL,
    password_hash text NOT NULL,
    name text,
    age integer,
    role text NOT NULL,
    time_zone text NOT NULL,
    created_at bigint NOT NULL
);


--
-- Name: strata_migrations id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.strata_migrations ALTER COLUMN id SET DEFAULT nextval('public.strata_migrations_id_seq'::regclass);


--
-- Data for Name: api_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_tokens VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-93e8-7000-8000-0000000000c9', 'Wall', 'READ_TODOS', 'Qk8CJOvY-UNIqDCU1C4prk8tDaKMGuag_CkZAG6-npU', 'hazn5a9j67owR_6R_iVBwj-LszpQEfIdHWuvUp__bhY', 1741773313000, 1767225600000, NULL);
INSERT INTO public.api_tokens VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7a60-7000-8000-00000000016a', 'Phone', 'WRITE_TODOS', 'hXzaITlbuzOnfUH9fhoiRJYkMdo15RxlFt_CsencjJY', '6kZMfcQLAKxAtf0TYLrkTKcNr2JcHDLsEJtQL6tRgHQ', 1741773372000, NULL, 1741773372000);


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-7225-7000-8000-000000000067', '01952282-6208-7000-8000-000000000066', 6, 6, 10, '["FIRST_CORRECT"]', 1740040729125, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-8242-7000-8000-000000000069', '01952282-7225-7000-8000-000000000068', 90, 90, 10, '[]', 1740040733250, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-925f-7000-8000-00000000006b', '01952282-8242-7000-8000-00000000006a', 7, 7, 10, '[]', 1740040737375, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-a27c-7000-8000-00000000006d', '01952282-925f-7000-8000-00000000006c', 8, 8, 10, '[]', 1740040741500, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-b299-7000-8000-00000000006f', '01952282-a27c-7000-8000-00000000006e', 10, 10, 10, '[]', 1740040745625, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-c2b6-7000-8000-000000000071', '01952282-b299-7000-8000-000000000070', 121, 121, 10, '[]', 1740040749750, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-d2d3-7000-8000-000000000073', '01952282-c2b6-7000-8000-000000000072', 21, 21, 10, '[]', 1740040753875, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-e2f0-7000-8000-000000000075', '01952282-d2d3-7000-8000-000000000074', 72, 72, 10, '[]', 1740040758000, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-f30d-7000-8000-000000000077', '01952282-e2f0-7000-8000-000000000076', 24, 24, 10, '[]', 1740040762125, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952283-032a-7000-8000-000000000079', '01952282-f30d-7000-8000-000000000078', 132, 132, 10, '["BRONZE","STREAK_OF_TEN"]', 1740040766250, NULL);
INSERT INTO public.attempts VALUES ('01952260-bcc0-7000-8000-000000000004', '01952283-1347-7000-8000-00000000007b', '01952283-032a-7000-8000-00000000007a', 7, 7, 10, '["FIRST_CORRECT"]', 1740040770375, NULL);
INSERT INTO public.attempts VALUES ('01952260-bcc0-7000-8000-000000000004', '01952283-2364-7000-8000-00000000007d', '01952283-1347-7000-8000-00000000007c', 8, 8, 10, '[]', 1740040774500, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-401d-7000-8000-00000000007f', '019585ef-3000-7000-8000-00000000007e', 1, 1, 0, '[]', 1741708804125, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-503a-7000-8000-000000000081', '019585ef-401d-7000-8000-000000000080', 2, 2, 0, '[]', 1741708808250, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-6057-7000-8000-000000000083', '019585ef-503a-7000-8000-000000000082', 3, 3, 0, '[]', 1741708812375, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-7074-7000-8000-000000000085', '019585ef-6057-7000-8000-000000000084', 4, 4, 0, '[]', 1741708816500, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-8091-7000-8000-000000000087', '019585ef-7074-7000-8000-000000000086', 5, 5, 0, '[]', 1741708820625, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-90ae-7000-8000-000000000089', '019585ef-8091-7000-8000-000000000088', 6, 6, 0, '[]', 1741708824750, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-a0cb-7000-8000-00000000008b', '019585ef-90ae-7000-8000-00000000008a', 7, 7, 0, '[]', 1741708828875, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-b0e8-7000-8000-00000000008d', '019585ef-a0cb-7000-8000-00000000008c', 8, 8, 0, '[]', 1741708833000, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-c105-7000-8000-00000000008f', '019585ef-b0e8-7000-8000-00000000008e', 9, 9, 0, '[]', 1741708837125, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-d122-7000-8000-000000000091', '019585ef-c105-7000-8000-000000000090', 10, 10, 0, '[]', 1741708841250, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-e13f-7000-8000-000000000093', '019585ef-d122-7000-8000-000000000092', 11, 11, 0, '[]', 1741708845375, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-f15c-7000-8000-000000000095', '019585ef-e13f-7000-8000-000000000094', 12, 12, 0, '["TABLE_MASTER"]', 1741708849500, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-0179-7000-8000-000000000097', '019585ef-f15c-7000-8000-000000000096', -79, 21, 0, '[]', 1741708853625, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-1196-7000-8000-000000000098', '019585ef-f15c-7000-8000-000000000096', 21, 21, 0, '[]', 1741708857750, NULL);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-21b3-7000-8000-00000000009a', '019585f0-1196-7000-8000-000000000099', 12, 12, 10, '[]', 1741708861875, NULL);
INSERT INTO public.attempts VALUES ('01952260-bcc0-7000-8000-000000000003', '019585f0-31d0-7000-8000-00000000009f', '019585f0-21b3-7000-8000-00000000009e', 90, 90, 10, '["FIRST_CORRECT"]', 1741708866000, NULL);
INSERT INTO public.attempts VALUES ('01952260-bcc0-7000-8000-000000000003', '019585f0-41ed-7000-8000-0000000000a1', '019585f0-31d0-7000-8000-0000000000a0', 6, 6, 10, '[]', 1741708870125, NULL);


--
-- Data for Name: caldav_calendars; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.caldav_calendars VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7a60-7000-8000-00000000016c', 'errands', '{"{http://apple.com/ns/ical/}calendar-color":"<calendar-color xmlns=\"http://apple.com/ns/ical/\">#FF8800</calendar-color>"}');


--
-- Data for Name: caldav_names; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.caldav_names VALUES ('019589c8-7a60-7000-8000-00000000016c', 'kept.ics', '019589c8-7a60-7000-8000-00000000016e', 1);
INSERT INTO public.caldav_names VALUES ('019589c8-7a60-7000-8000-00000000016c', 'edited.ics', '019589c8-7a60-7000-8000-000000000171', 1);
INSERT INTO public.caldav_names VALUES ('019589c8-7a60-7000-8000-00000000016c', 'deleted.ics', '019589c8-7a60-7000-8000-000000000174', 1);
INSERT INTO public.caldav_names VALUES ('019589c8-7a60-7000-8000-00000000016c', 'trashed.ics', '019589c8-7a60-7000-8000-000000000177', 1);
INSERT INTO public.caldav_names VALUES ('019589c8-7a60-7000-8000-00000000016c', 'created.ics', '019589c8-7a60-7000-8000-00000000017c', 1);


--
-- Data for Name: caldav_objects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.caldav_objects VALUES ('019589c8-7a60-7000-8000-00000000016e', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'kept@phone.example', NULL, 693, NULL, '{"text":"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Example//Phone//EN\r\nBEGIN:VTODO\r\nUID:kept@phone.example\r\nDTSTAMP:20250312T090000Z\r\nSUMMARY:Register the move\r\nDUE:20250501T100000Z\r\nCATEGORIES:Errands\r\nLOCATION:Town hall\r\nGEO:52.37;4.89\r\nATTACH:https://files.example/form.pdf\r\nX-PHONE-COLOUR:teal\r\nBEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\nEND:VTODO\r\nEND:VCALENDAR\r\n","by":"019589c7-6120-7000-8000-0000000000b0","mark":"","alarms":{"019589c7-6120-7000-8000-0000000000b0":[{"text":"BEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\n","minutes":15}]},"holdsIn":"9GHd6EtErfaVoqFc4GdZq1"}');
INSERT INTO public.caldav_objects VALUES ('019589c8-7a60-7000-8000-000000000171', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'edited@phone.example', NULL, 700, NULL, '{"text":"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Example//Phone//EN\r\nBEGIN:VTODO\r\nUID:edited@phone.example\r\nDTSTAMP:20250312T090000Z\r\nSUMMARY:Collect both parcels\r\nDUE:20250501T100000Z\r\nCATEGORIES:Errands\r\nLOCATION:Post office\r\nGEO:52.37;4.89\r\nATTACH:https://files.example/form.pdf\r\nX-PHONE-COLOUR:teal\r\nBEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\nEND:VTODO\r\nEND:VCALENDAR\r\n","by":"019589c7-6120-7000-8000-0000000000b0","mark":"","alarms":{"019589c7-6120-7000-8000-0000000000b0":[{"text":"BEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\n","minutes":15}]},"holdsIn":"0X5LHkSW2UN3iOoScTrqfz"}');
INSERT INTO public.caldav_objects VALUES ('019589c8-7a60-7000-8000-00000000017c', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'created@phone.example', NULL, 683, NULL, '{"text":"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Example//Phone//EN\r\nBEGIN:VTODO\r\nUID:created@phone.example\r\nDTSTAMP:20250312T090000Z\r\nSUMMARY:Vote\r\nDUE:20250501T100000Z\r\nCATEGORIES:Errands\r\nLOCATION:Town hall\r\nGEO:52.37;4.89\r\nATTACH:https://files.example/form.pdf\r\nX-PHONE-COLOUR:teal\r\nBEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\nEND:VTODO\r\nEND:VCALENDAR\r\n","by":"019589c7-6120-7000-8000-0000000000b0","mark":"","alarms":{"019589c7-6120-7000-8000-0000000000b0":[{"text":"BEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\n","minutes":15}]},"holdsIn":"9GHd6EtErfaVoqFc4GdZq1"}');
INSERT INTO public.caldav_objects VALUES ('019589c8-7a60-7000-8000-000000000174', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'deleted@phone.example', NULL, 693, 1741773372000, '{"text":"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Example//Phone//EN\r\nBEGIN:VTODO\r\nUID:deleted@phone.example\r\nDTSTAMP:20250312T090000Z\r\nSUMMARY:Return the books\r\nDUE:20250501T100000Z\r\nCATEGORIES:Errands\r\nLOCATION:Library\r\nGEO:52.37;4.89\r\nATTACH:https://files.example/form.pdf\r\nX-PHONE-COLOUR:teal\r\nBEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\nEND:VTODO\r\nEND:VCALENDAR\r\n","by":"019589c7-6120-7000-8000-0000000000b0","mark":"","alarms":{"019589c7-6120-7000-8000-0000000000b0":[{"text":"BEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\n","minutes":15}]},"holdsIn":"9GHd6EtErfaVoqFc4GdZq1"}');
INSERT INTO public.caldav_objects VALUES ('019589c8-7a60-7000-8000-000000000177', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'trashed@phone.example', NULL, 696, 1741773373000, '{"text":"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Example//Phone//EN\r\nBEGIN:VTODO\r\nUID:trashed@phone.example\r\nDTSTAMP:20250312T090000Z\r\nSUMMARY:Pay the fine\r\nDUE:20250501T100000Z\r\nCATEGORIES:Errands\r\nLOCATION:Police station\r\nGEO:52.37;4.89\r\nATTACH:https://files.example/form.pdf\r\nX-PHONE-COLOUR:teal\r\nBEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\nEND:VTODO\r\nEND:VCALENDAR\r\n","by":"019589c7-6120-7000-8000-0000000000b0","mark":"","alarms":{"019589c7-6120-7000-8000-0000000000b0":[{"text":"BEGIN:VALARM\r\nACTION:DISPLAY\r\nDESCRIPTION:Soon\r\nTRIGGER:-PT15M\r\nEND:VALARM\r\n","minutes":15}]},"holdsIn":"9GHd6EtErfaVoqFc4GdZq1"}');


--
-- Data for Name: challenges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-6208-7000-8000-000000000066', 6, 1, 'RANDOM', 1, 1740040725000);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-7225-7000-8000-000000000068', 9, 10, 'ADAPTIVE', 1, 1740040729125);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-8242-7000-8000-00000000006a', 1, 7, 'RANDOM', 1, 1740040733250);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-925f-7000-8000-00000000006c', 2, 4, 'ADAPTIVE', 1, 1740040737375);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-a27c-7000-8000-00000000006e', 2, 5, 'RANDOM', 1, 1740040741500);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-b299-7000-8000-000000000070', 11, 11, 'ADAPTIVE', 1, 1740040745625);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-c2b6-7000-8000-000000000072', 3, 7, 'RANDOM', 1, 1740040749750);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-d2d3-7000-8000-000000000074', 8, 9, 'ADAPTIVE', 1, 1740040753875);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-e2f0-7000-8000-000000000076', 3, 8, 'RANDOM', 1, 1740040758000);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-f30d-7000-8000-000000000078', 12, 11, 'ADAPTIVE', 1, 1740040762125);
INSERT INTO public.challenges VALUES ('01952260-bcc0-7000-8000-000000000004', '01952283-032a-7000-8000-00000000007a', 1, 7, 'RANDOM', 1, 1740040766250);
INSERT INTO public.challenges VALUES ('01952260-bcc0-7000-8000-000000000004', '01952283-1347-7000-8000-00000000007c', 4, 2, 'RANDOM', 1, 1740040770375);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-3000-7000-8000-00000000007e', 1, 1, 'CUSTOM', 1, 1741708800000);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-401d-7000-8000-000000000080', 1, 2, 'CUSTOM', 1, 1741708804125);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-503a-7000-8000-000000000082', 1, 3, 'CUSTOM', 1, 1741708808250);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-6057-7000-8000-000000000084', 1, 4, 'CUSTOM', 1, 1741708812375);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-7074-7000-8000-000000000086', 1, 5, 'CUSTOM', 1, 1741708816500);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-8091-7000-8000-000000000088', 1, 6, 'CUSTOM', 1, 1741708820625);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-90ae-7000-8000-00000000008a', 1, 7, 'CUSTOM', 1, 1741708824750);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-a0cb-7000-8000-00000000008c', 1, 8, 'CUSTOM', 1, 1741708828875);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-b0e8-7000-8000-00000000008e', 1, 9, 'CUSTOM', 1, 1741708833000);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-c105-7000-8000-000000000090', 1, 10, 'CUSTOM', 1, 1741708837125);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-d122-7000-8000-000000000092', 1, 11, 'CUSTOM', 1, 1741708841250);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-e13f-7000-8000-000000000094', 1, 12, 'CUSTOM', 1, 1741708845375);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-f15c-7000-8000-000000000096', 3, 7, 'ADAPTIVE', 1, 1741708849500);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-1196-7000-8000-000000000099', 2, 6, 'RANDOM', 1, 1741708857750);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-21b3-7000-8000-00000000009b', 2, 4, 'RANDOM', 0, 1741708861875);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-21b3-7000-8000-00000000009c', 12, 11, 'ADAPTIVE', 0, 1741708861875);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-21b3-7000-8000-00000000009d', 999, 0, 'CUSTOM', 0, 1741708861875);
INSERT INTO public.challenges VALUES ('01952260-bcc0-7000-8000-000000000003', '019585f0-21b3-7000-8000-00000000009e', 9, 10, 'ADAPTIVE', 1, 1741708861875);
INSERT INTO public.challenges VALUES ('01952260-bcc0-7000-8000-000000000003', '019585f0-31d0-7000-8000-0000000000a0', 3, 2, 'ADAPTIVE', 1, 1741708866000);


--
-- Data for Name: checks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.checks VALUES ('019589c7-6120-7000-8000-0000000000af', '019589c8-a170-7000-8000-000000000189', '[{"valueA":2,"valueB":8,"answer":1,"correct":false},{"valueA":12,"valueB":7,"answer":84,"correct":true},{"valueA":8,"valueB":6,"answer":48,"correct":true},{"valueA":8,"valueB":4,"answer":32,"correct":true},{"valueA":4,"valueB":2,"answer":8,"correct":true},{"valueA":7,"valueB":4,"answer":1,"correct":false},{"valueA":6,"valueB":9,"answer":54,"correct":true},{"valueA":10,"valueB":6,"answer":60,"correct":true},{"valueA":9,"valueB":2,"answer":18,"correct":true},{"valueA":6,"valueB":2,"answer":12,"correct":true},{"valueA":4,"valueB":3,"answer":1,"correct":false},{"valueA":8,"valueB":8,"answer":64,"correct":true},{"valueA":7,"valueB":11,"answer":77,"correct":true},{"valueA":9,"valueB":3,"answer":27,"correct":true},{"valueA":7,"valueB":9,"answer":63,"correct":true},{"valueA":7,"valueB":10,"answer":1,"correct":false},{"valueA":5,"valueB":11,"answer":55,"correct":true},{"valueA":6,"valueB":4,"answer":24,"correct":true},{"valueA":12,"valueB":10,"answer":120,"correct":true},{"valueA":11,"valueB":11,"answer":121,"correct":true},{"valueA":3,"valueB":3,"answer":1,"correct":false},{"valueA":9,"valueB":8,"answer":72,"correct":true},{"valueA":11,"valueB":2,"answer":22,"correct":true},{"valueA":3,"valueB":11,"answer":33,"correct":true},{"valueA":12,"valueB":4,"answer":48,"correct":true}]', 20, 1741773382000);


--
-- Data for Name: deleted_todos; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deleted_todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-9000-7000-8000-0000000000c7', 0, '{"ownerId":"019589c7-6120-7000-8000-0000000000ae","id":"019589c7-8c18-7000-8000-0000000000c4","title":"In the trash","notes":"","priority":"NONE","due":null,"recurrence":null,"tags":[],"listId":null,"parentId":null,"position":16777216,"completedAt":null,"source":null,"version":1,"createdAt":1741773311000,"updatedAt":1741773311000}', '019589c7-8c18-7000-8000-0000000000c4');
INSERT INTO public.deleted_todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-0d00-7000-8000-000000000114', 0, '{"ownerId":"019589c7-6120-7000-8000-0000000000ae","id":"019589c8-0148-7000-8000-00000000010c","title":"Juniper","notes":"","priority":"NONE","due":null,"recurrence":null,"tags":["Berry"],"listId":"019589c7-6508-7000-8000-0000000000b3","parentId":null,"position":285212672,"completedAt":null,"source":null,"version":1,"createdAt":1741773341000,"updatedAt":1741773341000}', '019589c8-0148-7000-8000-00000000010c');
INSERT INTO public.deleted_todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-0d00-7000-8000-000000000114', 1, '{"ownerId":"019589c7-6120-7000-8000-0000000000ae","id":"019589c8-0530-7000-8000-00000000010f","title":"Juniper child","notes":"","priority":"NONE","due":null,"recurrence":null,"tags":["Berry"],"listId":"019589c7-6508-7000-8000-0000000000b3","parentId":"019589c8-0148-7000-8000-00000000010c","position":301989888,"completedAt":null,"source":null,"version":1,"createdAt":1741773342000,"updatedAt":1741773342000}', '019589c8-0530-7000-8000-00000000010f');
INSERT INTO public.deleted_todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-0d00-7000-8000-000000000114', 2, '{"ownerId":"019589c7-6120-7000-8000-0000000000ae","id":"019589c8-0918-7000-8000-000000000112","title":"Juniper grandchild","notes":"","priority":"NONE","due":null,"recurrence":null,"tags":["Berry"],"listId":"019589c7-6508-7000-8000-0000000000b3","parentId":"019589c8-0530-7000-8000-00000000010f","position":318767104,"completedAt":null,"source":null,"version":1,"createdAt":1741773343000,"updatedAt":1741773343000}', '019589c8-0918-7000-8000-000000000112');
INSERT INTO public.deleted_todos VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7a60-7000-8000-00000000017f', 0, '{"ownerId":"019589c7-6120-7000-8000-0000000000b0","id":"019589c8-7a60-7000-8000-000000000174","title":"Return the books","notes":"","priority":"NONE","due":{"date":"2025-05-01","time":"12:00","timeZone":"Europe/Amsterdam","at":1746093600000},"recurrence":null,"tags":["Errands"],"listId":"019589c8-7a60-7000-8000-00000000016c","parentId":null,"position":50331648,"completedAt":null,"source":null,"version":1,"createdAt":1741773372000,"updatedAt":1741773372000,"facets":{"reminders":{"019589c7-6120-7000-8000-0000000000b0":[15]}}}', '019589c8-7a60-7000-8000-000000000174');
INSERT INTO public.deleted_todos VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7e48-7000-8000-000000000182', 0, '{"ownerId":"019589c7-6120-7000-8000-0000000000b0","id":"019589c8-7a60-7000-8000-000000000177","title":"Pay the fine","notes":"","priority":"NONE","due":{"date":"2025-05-01","time":"12:00","timeZone":"Europe/Amsterdam","at":1746093600000},"recurrence":null,"tags":["Errands"],"listId":"019589c8-7a60-7000-8000-00000000016c","parentId":null,"position":67108864,"completedAt":null,"source":null,"version":1,"createdAt":1741773372000,"updatedAt":1741773372000,"facets":{"reminders":{"019589c7-6120-7000-8000-0000000000b0":[15]}}}', '019589c8-7a60-7000-8000-000000000177');


--
-- Data for Name: enrolments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.enrolments VALUES ('019589c7-6120-7000-8000-0000000000af', '019589c8-8618-7000-8000-000000000187');


--
-- Data for Name: games; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.games VALUES ('019585f0-b71d-7000-8000-0000000000a3', '0195225f-d260-7000-8000-000000000002', '01952260-bcc0-7000-8000-000000000003', NULL, '1425', 'ONGOING', NULL, 1741708900125);
INSERT INTO public.games VALUES ('019585f1-2c4d-7000-8000-0000000000a4', '01952260-bcc0-7000-8000-000000000003', '0195225f-d260-7000-8000-000000000002', NULL, '142596', 'WON', 'NOUGHT', 1741708930125);
INSERT INTO public.games VALUES ('019585f1-a17d-7000-8000-0000000000a5', '0195225f-d260-7000-8000-000000000002', '01952260-bcc0-7000-8000-000000000003', NULL, '123546879', 'DRAWN', NULL, 1741708960125);
INSERT INTO public.games VALUES ('019585f2-16ad-7000-8000-0000000000a6', '0195225f-d260-7000-8000-000000000002', '01952260-bcc0-7000-8000-000000000003', NULL, '5', 'RESIGNED', 'NOUGHT', 1741708990125);
INSERT INTO public.games VALUES ('019585f2-8bdd-7000-8000-0000000000a7', NULL, '0195225f-d260-7000-8000-000000000002', NULL, '14253', 'WON', 'CROSS', 1741709020125);
INSERT INTO public.games VALUES ('019585f3-010d-7000-8000-0000000000a8', '0195225f-d260-7000-8000-000000000002', NULL, NULL, '51', 'RESIGNED', 'CROSS', 1741709050125);
INSERT INTO public.games VALUES ('019585f3-010d-7000-8000-0000000000aa', '0195225f-d260-7000-8000-000000000002', NULL, 'RANDOM', '', 'ONGOING', NULL, 1741709050125);
INSERT INTO public.games VALUES ('019585f3-010d-7000-8000-0000000000ab', NULL, '0195225f-d260-7000-8000-000000000002', 'TACTICAL', '3', 'ONGOING', NULL, 1741709050125);
INSERT INTO public.games VALUES ('019585f3-010d-7000-8000-0000000000ac', '0195225f-d260-7000-8000-000000000002', NULL, 'PERFECT', '15', 'ONGOING', NULL, 1741709050125);


--
-- Data for Name: knowledge; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.knowledge VALUES ('01952260-bcc0-7000-8000-000000000004', '{"turns":2,"skill":0.302,"tables":[0.005,0.017,0,0.017,0,0,0.005,0,0,0,0,0],"facts":{"6":{"attempts":1,"correct":1,"rating":0.208,"seenAt":1740040770375,"turn":1,"wasRight":true},"15":{"attempts":0,"correct":0,"rating":0.29,"seenAt":1740040774500,"turn":2,"wasRight":true},"37":{"attempts":1,"correct":1,"rating":0.363,"seenAt":1740040774500,"turn":2,"wasRight":true},"72":{"attempts":0,"correct":0,"rating":0.167,"seenAt":1740040770375,"turn":1,"wasRight":true}},"recent":[1,1]}');
INSERT INTO public.knowledge VALUES ('0195225f-d260-7000-8000-000000000002', '{"turns":24,"skill":1.582,"tables":[0.016,0.029,-0.023,0.016,0.009,0.011,-0.038,0.059,0.05,0.01,0.059,0.042],"facts":{"0":{"attempts":1,"correct":1,"rating":0.152,"seenAt":1741708804125,"turn":11,"wasRight":true},"1":{"attempts":1,"correct":1,"rating":0.154,"seenAt":1741708808250,"turn":12,"wasRight":true},"2":{"attempts":1,"correct":1,"rating":0.157,"seenAt":1741708812375,"turn":13,"wasRight":true},"3":{"attempts":1,"correct":1,"rating":0.158,"seenAt":1741708816500,"turn":14,"wasRight":true},"4":{"attempts":1,"correct":1,"rating":0.155,"seenAt":1741708820625,"turn":15,"wasRight":true},"5":{"attempts":1,"correct":1,"rating":-0.52,"seenAt":1741708824750,"turn":16,"wasRight":true},"6":{"attempts":2,"correct":2,"rating":-0.487,"seenAt":1741708828875,"turn":17,"wasRight":true},"7":{"attempts":1,"correct":1,"rating":0.159,"seenAt":1741708833000,"turn":18,"wasRight":true},"8":{"attempts":1,"correct":1,"rating":0.158,"seenAt":1741708837125,"turn":19,"wasRight":true},"9":{"attempts":1,"correct":1,"rating":0.153,"seenAt":1741708841250,"turn":20,"wasRight":true},"10":{"attempts":1,"correct":1,"rating":0.155,"seenAt":1741708845375,"turn":21,"wasRight":true},"11":{"attempts":1,"correct":1,"rating":0.159,"seenAt":1741708849500,"turn":22,"wasRight":true},"12":{"attempts":0,"correct":0,"rating":0.123,"seenAt":1741708808250,"turn":12,"wasRight":true},"15":{"attempts":1,"correct":1,"rating":0.333,"seenAt":1740040741500,"turn":4,"wasRight":true},"16":{"attempts":1,"correct":1,"rating":0.26,"seenAt":1740040745625,"turn":5,"wasRight":true},"17":{"attempts":1,"correct":1,"rating":0.212,"seenAt":1741708861875,"turn":24,"wasRight":true},"24":{"attempts":0,"correct":0,"rating":0.125,"seenAt":1741708812375,"turn":13,"wasRight":true},"30":{"attempts":2,"correct":1,"rating":-1.077,"seenAt":1741708853625,"turn":23,"wasRight":false},"31":{"attempts":1,"correct":1,"rating":0.386,"seenAt":1740040762125,"turn":9,"wasRight":true},"36":{"attempts":0,"correct":0,"rating":0.126,"seenAt":1741708816500,"turn":14,"wasRight":true},"37":{"attempts":0,"correct":0,"rating":0.266,"seenAt":1740040741500,"turn":4,"wasRight":true},"48":{"attempts":0,"correct":0,"rating":0.124,"seenAt":1741708820625,"turn":15,"wasRight":true},"49":{"attempts":0,"correct":0,"rating":0.208,"seenAt":1740040745625,"turn":5,"wasRight":true},"60":{"attempts":1,"correct":1,"rating":-0.512,"seenAt":1741708824750,"turn":16,"wasRight":true},"61":{"attempts":0,"correct":0,"rating":0.169,"seenAt":1741708861875,"turn":24,"wasRight":true},"72":{"attempts":0,"correct":0,"rating":-0.561,"seenAt":1741708828875,"turn":17,"wasRight":true},"74":{"attempts":0,"correct":0,"rating":-1.033,"seenAt":1741708853625,"turn":23,"wasRight":false},"84":{"attempts":0,"correct":0,"rating":0.127,"seenAt":1741708833000,"turn":18,"wasRight":true},"86":{"attempts":0,"correct":0,"rating":0.309,"seenAt":1740040762125,"turn":9,"wasRight":true},"92":{"attempts":1,"correct":1,"rating":0.625,"seenAt":1740040758000,"turn":8,"wasRight":true},"96":{"attempts":0,"correct":0,"rating":0.126,"seenAt":1741708837125,"turn":19,"wasRight":true},"103":{"attempts":0,"correct":0,"rating":0.5,"seenAt":1740040758000,"turn":8,"wasRight":true},"105":{"attempts":1,"correct":1,"rating":0.274,"seenAt":1740040733250,"turn":2,"wasRight":true},"108":{"attempts":0,"correct":0,"rating":0.123,"seenAt":1741708841250,"turn":20,"wasRight":true},"116":{"attempts":0,"correct":0,"rating":0.219,"seenAt":1740040733250,"turn":2,"wasRight":true},"120":{"attempts":0,"correct":0,"rating":0.124,"seenAt":1741708845375,"turn":21,"wasRight":true},"130":{"attempts":1,"correct":1,"rating":0.374,"seenAt":1740040749750,"turn":6,"wasRight":true},"131":{"attempts":0,"correct":0,"rating":0.522,"seenAt":1740040766250,"turn":10,"wasRight":true},"132":{"attempts":0,"correct":0,"rating":0.127,"seenAt":1741708849500,"turn":22,"wasRight":true},"142":{"attempts":1,"correct":1,"rating":0.653,"seenAt":1740040766250,"turn":10,"wasRight":true}},"recent":[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,0,1]}');
INSERT INTO public.knowledge VALUES ('01952260-bcc0-7000-8000-000000000003', '{"turns":2,"skill":0.351,"tables":[0,0.015,0.015,0,0,0,0,0,0.011,0.011,0,0],"facts":{"14":{"attempts":0,"correct":0,"rating":0.264,"seenAt":1741708870125,"turn":2,"wasRight":true},"25":{"attempts":1,"correct":1,"rating":0.329,"seenAt":1741708870125,"turn":2,"wasRight":true},"105":{"attempts":1,"correct":1,"rating":0.281,"seenAt":1741708866000,"turn":1,"wasRight":true},"116":{"attempts":0,"correct":0,"rating":0.225,"seenAt":1741708866000,"turn":1,"wasRight":true}},"recent":[1,1]}');
INSERT INTO public.knowledge VALUES ('019589c7-6120-7000-8000-0000000000af', '{"turns":25,"skill":1.37,"tables":[0,-0.043,-0.11,-0.037,0.009,0.155,-0.028,0.122,0.136,-0.081,0.058,0.112],"facts":{"15":{"attempts":0,"correct":0,"rating":0.175,"seenAt":1741773383000,"turn":5,"wasRight":true},"17":{"attempts":0,"correct":0,"rating":0.184,"seenAt":1741773383000,"turn":10,"wasRight":true},"19":{"attempts":1,"correct":0,"rating":-0.687,"seenAt":1741773383000,"turn":1,"wasRight":false},"20":{"attempts":0,"correct":0,"rating":0.19,"seenAt":1741773383000,"turn":9,"wasRight":true},"22":{"attempts":0,"correct":0,"rating":0.175,"seenAt":1741773383000,"turn":23,"wasRight":true},"26":{"attempts":1,"correct":0,"rating":-0.764,"seenAt":1741773383000,"turn":21,"wasRight":false},"27":{"attempts":0,"correct":0,"rating":-0.574,"seenAt":1741773383000,"turn":11,"wasRight":false},"32":{"attempts":0,"correct":0,"rating":0.328,"seenAt":1741773383000,"turn":14,"wasRight":true},"34":{"attempts":1,"correct":1,"rating":0.337,"seenAt":1741773383000,"turn":24,"wasRight":true},"37":{"attempts":1,"correct":1,"rating":0.219,"seenAt":1741773383000,"turn":5,"wasRight":true},"38":{"attempts":1,"correct":0,"rating":-0.718,"seenAt":1741773383000,"turn":11,"wasRight":false},"41":{"attempts":0,"correct":0,"rating":0.421,"seenAt":1741773383000,"turn":18,"wasRight":true},"42":{"attempts":0,"correct":0,"rating":-0.537,"seenAt":1741773383000,"turn":6,"wasRight":false},"43":{"attempts":0,"correct":0,"rating":0.462,"seenAt":1741773383000,"turn":4,"wasRight":true},"47":{"attempts":0,"correct":0,"rating":0.408,"seenAt":1741773383000,"turn":25,"wasRight":true},"58":{"attempts":1,"correct":1,"rating":0.265,"seenAt":1741773383000,"turn":17,"wasRight":true},"61":{"attempts":1,"correct":1,"rating":0.23,"seenAt":1741773383000,"turn":10,"wasRight":true},"63":{"attempts":1,"correct":1,"rating":0.527,"seenAt":1741773383000,"turn":18,"wasRight":true},"67":{"attempts":0,"correct":0,"rating":0.826,"seenAt":1741773383000,"turn":3,"wasRight":true},"68":{"attempts":1,"correct":1,"rating":0.662,"seenAt":1741773383000,"turn":7,"wasRight":true},"69":{"attempts":0,"correct":0,"rating":0.154,"seenAt":1741773383000,"turn":8,"wasRight":true},"75":{"attempts":1,"correct":0,"rating":-0.671,"seenAt":1741773383000,"turn":6,"wasRight":false},"80":{"attempts":1,"correct":1,"rating":0.499,"seenAt":1741773383000,"turn":15,"wasRight":true},"81":{"attempts":1,"correct":0,"rating":-0.92,"seenAt":1741773383000,"turn":16,"wasRight":false},"82":{"attempts":1,"correct":1,"rating":0.376,"seenAt":1741773383000,"turn":13,"wasRight":true},"83":{"attempts":0,"correct":0,"rating":0.894,"seenAt":1741773383000,"turn":2,"wasRight":true},"85":{"attempts":0,"correct":0,"rating":-0.55,"seenAt":1741773383000,"turn":1,"wasRight":false},"87":{"attempts":1,"correct":1,"rating":0.578,"seenAt":1741773383000,"turn":4,"wasRight":true},"89":{"attempts":1,"correct":1,"rating":1.032,"seenAt":1741773383000,"turn":3,"wasRight":true},"91":{"attempts":1,"correct":1,"rating":0.73,"seenAt":1741773383000,"turn":12,"wasRight":true},"92":{"attempts":0,"correct":0,"rating":0.486,"seenAt":1741773383000,"turn":22,"wasRight":true},"97":{"attempts":1,"correct":1,"rating":0.238,"seenAt":1741773383000,"turn":9,"wasRight":true},"98":{"attempts":1,"correct":1,"rating":0.41,"seenAt":1741773383000,"turn":14,"wasRight":true},"101":{"attempts":0,"correct":0,"rating":0.53,"seenAt":1741773383000,"turn":7,"wasRight":true},"102":{"attempts":0,"correct":0,"rating":0.399,"seenAt":1741773383000,"turn":15,"wasRight":true},"103":{"attempts":1,"correct":1,"rating":0.608,"seenAt":1741773383000,"turn":22,"wasRight":true},"113":{"attempts":1,"correct":1,"rating":0.192,"seenAt":1741773383000,"turn":8,"wasRight":true},"114":{"attempts":0,"correct":0,"rating":-0.736,"seenAt":1741773383000,"turn":16,"wasRight":false},"119":{"attempts":0,"correct":0,"rating":0.157,"seenAt":1741773383000,"turn":19,"wasRight":true},"121":{"attempts":1,"correct":1,"rating":0.219,"seenAt":1741773383000,"turn":23,"wasRight":true},"122":{"attempts":0,"correct":0,"rating":0.27,"seenAt":1741773383000,"turn":24,"wasRight":true},"124":{"attempts":0,"correct":0,"rating":0.212,"seenAt":1741773383000,"turn":17,"wasRight":true},"126":{"attempts":0,"correct":0,"rating":0.301,"seenAt":1741773383000,"turn":13,"wasRight":true},"130":{"attempts":1,"correct":1,"rating":0.263,"seenAt":1741773383000,"turn":20,"wasRight":true},"135":{"attempts":1,"correct":1,"rating":0.51,"seenAt":1741773383000,"turn":25,"wasRight":true},"138":{"attempts":1,"correct":1,"rating":1.118,"seenAt":1741773383000,"turn":2,"wasRight":true},"141":{"attempts":1,"correct":1,"rating":0.196,"seenAt":1741773383000,"turn":19,"wasRight":true}},"recent":[0,1,1,1,1,0,1,1,1,1,0,1,1,1,1,0,1,1,1,1,0,1,1,1,1]}');


--
-- Data for Name: leaderboard_absences; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.leaderboard_absences VALUES ('019589c7-6120-7000-8000-0000000000af');


--
-- Data for Name: list_members; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.list_members VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-6508-7000-8000-0000000000b3', '019589c7-6120-7000-8000-0000000000b1', 'EDITOR', 0, 1741773305000, NULL);
INSERT INTO public.list_members VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-6508-7000-8000-0000000000b3', '019589c7-6120-7000-8000-0000000000af', 'EDITOR', 0, 1741773303000, 1741773306000);
INSERT INTO public.list_members VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-6508-7000-8000-0000000000b3', '019589c7-6120-7000-8000-0000000000b0', 'VIEWER', 0, 1741773304000, 1741773307000);


--
-- Data for Name: notification_channels; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notification_channels VALUES ('0195225e-e800-7000-8000-000000000001', '6GqMn71uYynbAwrKNgtBvRE3xjXUU6zDyudmaqzw46k', 'PUSH', 'https://push.invalid/kept', 'BB4YUy_UdUwC8wQdnHXOszuD_9gax85P6ILMscmLxYlupGwxHE4v9A3ZajZT5uRURdMt_khuztdcepDGoYiBwKM', 'BwcHBwcHBwcHBwcHBwcHBw');
INSERT INTO public.notification_channels VALUES ('019589c7-6120-7000-8000-0000000000b0', '4JcpzW677dnpIrNz4sY1NEg6l541XyoNJLuHNHRAf_8', 'NTFY', 'dave-refused-topic', NULL, NULL);
INSERT INTO public.notification_channels VALUES ('019589c7-6120-7000-8000-0000000000ae', 'UGFK4ffB4XqIOYCEdUsQU-FwSedOQNzv2YoITe2D-NI', 'NTFY', 'olga-household-topic', NULL, NULL);


--
-- Data for Name: notification_deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notification_deliveries VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589cb-f118-7000-8000-000000000196', 'UGFK4ffB4XqIOYCEdUsQU-FwSedOQNzv2YoITe2D-NI', '127.0.0.1:36811', 1, 1741773604000);


--
-- Data for Name: notification_failures; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notification_failures VALUES ('019589c7-6120-7000-8000-0000000000b0', 'Could not send to ntfy at 2025-03-12T09:56:37.000Z: it answered 403.');
INSERT INTO public.notification_failures VALUES ('019589c7-6120-7000-8000-0000000000ae', 'Could not send to ntfy at 2025-03-12T09:59:59.000Z: it answered 503.');


--
-- Data for Name: notifications; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notifications VALUES ('019589c7-6120-7000-8000-0000000000af', '019589c7-6cd8-7000-8000-0000000000b6', 'INVITED', 'olga invited you to the list Household', NULL, '019589c7-6120-7000-8000-0000000000ae', NULL, NULL, 1741773303000);
INSERT INTO public.notifications VALUES ('019589c7-6120-7000-8000-0000000000b1', '019589c7-74a8-7000-8000-0000000000ba', 'INVITED', 'olga invited you to the list Household', NULL, '019589c7-6120-7000-8000-0000000000ae', NULL, NULL, 1741773305000);
INSERT INTO public.notifications VALUES ('019589c7-6120-7000-8000-0000000000af', '019589c7-d650-7000-8000-0000000000f0', 'ASSIGNED', 'olga assigned you: Fig', '019589c7-ca98-7000-8000-0000000000e7', '019589c7-6120-7000-8000-0000000000ae', NULL, NULL, 1741773330000);
INSERT INTO public.notifications VALUES ('019589c7-6120-7000-8000-0000000000af', '019589c8-5350-7000-8000-000000000156', 'ASSIGNED', 'olga assigned you: Peach', '019589c8-4f68-7000-8000-000000000154', '019589c7-6120-7000-8000-0000000000ae', NULL, NULL, 1741773362000);
INSERT INTO public.notifications VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c7-70c0-7000-8000-0000000000b8', 'INVITED', 'olga invited you to the list Household', NULL, '019589c7-6120-7000-8000-0000000000ae', NULL, 1741773392000, 1741773304000);
INSERT INTO public.notifications VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-dc08-7000-8000-000000000195', 'REMINDER', 'This is a test. Notifications from Strata reach you here.', NULL, '019589c7-6120-7000-8000-0000000000b0', NULL, NULL, 1741773397000);
INSERT INTO public.notifications VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589cb-f118-7000-8000-000000000196', 'REMINDER', 'This is a test. Notifications from Strata reach you here.', NULL, '019589c7-6120-7000-8000-0000000000ae', NULL, NULL, 1741773599000);


--
-- Data for Name: practice_classes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.practice_classes VALUES ('019589c8-8618-7000-8000-000000000187', '019589c7-6120-7000-8000-0000000000ae', 'Year 4b', '[6,7]', 'MFXR-TWQQ');


--
-- Data for Name: push_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.push_keys VALUES (1, 'BGe0Hu7tVUqVdtDCjN2ojwKgya4sSoAWHXCcPd-lwwsLk8rKY1nKWZT5EPpYDh79Vf7L3p34h3Pg2sfZgnA8BPw', 'BATH8xZ0W-iNBSGm9o2LrJR5RiLVm4qocEpl9Jbo2Hs');


--
-- Data for Name: reminder_timetable; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.reminder_timetable VALUES ('019589c8-5738-7000-8000-000000000159', '019589c7-6120-7000-8000-0000000000ae', 0, '019589c7-6120-7000-8000-0000000000ae', NULL, 1743501600000);
INSERT INTO public.reminder_timetable VALUES ('019589c8-5738-7000-8000-000000000159', '019589c7-6120-7000-8000-0000000000ae', 60, '019589c7-6120-7000-8000-0000000000ae', NULL, 1743498000000);
INSERT INTO public.reminder_timetable VALUES ('019589c8-7a60-7000-8000-00000000016e', '019589c7-6120-7000-8000-0000000000b0', 15, '019589c7-6120-7000-8000-0000000000b0', NULL, 1746092700000);
INSERT INTO public.reminder_timetable VALUES ('019589c8-7a60-7000-8000-000000000171', '019589c7-6120-7000-8000-0000000000b0', 15, '019589c7-6120-7000-8000-0000000000b0', NULL, 1746092700000);
INSERT INTO public.reminder_timetable VALUES ('019589c8-7a60-7000-8000-00000000017c', '019589c7-6120-7000-8000-0000000000b0', 15, '019589c7-6120-7000-8000-0000000000b0', NULL, 1746092700000);
INSERT INTO public.reminder_timetable VALUES ('019589c8-b8e0-7000-8000-00000000018c', '019589c7-6120-7000-8000-0000000000ae', 0, '019589c7-6120-7000-8000-0000000000ae', NULL, 1741777200000);
INSERT INTO public.reminder_timetable VALUES ('019589c8-b8e0-7000-8000-00000000018c', '019589c7-6120-7000-8000-0000000000ae', 30, '019589c7-6120-7000-8000-0000000000ae', NULL, 1741775400000);
INSERT INTO public.reminder_timetable VALUES ('019589c8-c0b0-7000-8000-000000000191', '019589c7-6120-7000-8000-0000000000ae', 0, '019589c7-6120-7000-8000-0000000000ae', NULL, 1741798800000);
INSERT INTO public.reminder_timetable VALUES ('019589c8-c0b0-7000-8000-000000000191', '019589c7-6120-7000-8000-0000000000ae', 30, '019589c7-6120-7000-8000-0000000000ae', NULL, 1741797000000);


--
-- Data for Name: scores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scores VALUES ('01952260-bcc0-7000-8000-000000000004', 2, 2, 20, 2877, 20, 2, 2, '["FIRST_CORRECT"]');
INSERT INTO public.scores VALUES ('0195225f-d260-7000-8000-000000000002', 24, 23, 110, 2880, 10, 1, 22, '["FIRST_CORRECT","BRONZE","STREAK_OF_TEN","TABLE_MASTER"]');
INSERT INTO public.scores VALUES ('01952260-bcc0-7000-8000-000000000003', 2, 2, 20, 2880, 20, 2, 2, '["FIRST_CORRECT"]');
INSERT INTO public.scores VALUES ('019589c7-6120-7000-8000-0000000000af', 0, 0, 0, 0, 0, 0, 0, '[]');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('qTh-ousiRLnwnkFAnH9FJbBN6Z7nKHMg-T8DMW3_8Yw', '0195225e-e800-7000-8000-000000000001', 1742630400000);
INSERT INTO public.sessions VALUES ('GIG9II9zhEEYfTZt7IqqlWUXad0i9AobShpzjPfNa7I', '0195225e-e800-7000-8000-000000000001', 1741773480000);
INSERT INTO public.sessions VALUES ('Ikq1CmHMk22fsxXynprvK57vRwd8DW_siAJ_vLL4vS0', '0195225f-d260-7000-8000-000000000002', 1742630460000);
INSERT INTO public.sessions VALUES ('vs76w1qJynHFbyzLA9dJmszqfQ4VHPcK1lZlxQDsy2s', '01952260-bcc0-7000-8000-000000000003', 1742630520000);
INSERT INTO public.sessions VALUES ('VV26q1nLfVC-pZCWYbtHdH9cgHJbywNLzAdLUKT8RMA', '01952260-bcc0-7000-8000-000000000004', 1742630520000);
INSERT INTO public.sessions VALUES ('EQtWXsTInHBKTXbgUUjApRJXH3ZCnVK7vOaPKmJSRmI', '019589c7-6120-7000-8000-0000000000ad', 1744365300000);
INSERT INTO public.sessions VALUES ('ILNej26noP1zjKQE5QP6fPiH_B-h9Z_PyqLjQrQ2r3Y', '0195225e-e800-7000-8000-000000000001', 1744365300000);
INSERT INTO public.sessions VALUES ('lX6xyZOrcl4MJ3eISbAPr8Z1Cgqlj7ky--jkVlfPLhQ', '019589c7-6120-7000-8000-0000000000ae', 1744365300000);
INSERT INTO public.sessions VALUES ('BkVEOo3rO-OBuetKXCbMSuNCxlxXX4QOCps0B0bFbDc', '019589c7-6120-7000-8000-0000000000af', 1744365300000);
INSERT INTO public.sessions VALUES ('1LwD0TZ5_Z_BffLMsu2GlsGGq2g7LPu_YK19ZvbAUNY', '019589c7-6120-7000-8000-0000000000b0', 1744365300000);
INSERT INTO public.sessions VALUES ('DEB6EENM21GgXago6Ij7lS0vsdsMchssLY9w7IeCYvw', '019589c7-6120-7000-8000-0000000000b1', 1744365300000);


--
-- Data for Name: storage_usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.storage_usage VALUES ('01952260-bcc0-7000-8000-000000000004', 1000);
INSERT INTO public.storage_usage VALUES ('01952260-bcc0-7000-8000-000000000003', 2030);
INSERT INTO public.storage_usage VALUES ('0195225f-d260-7000-8000-000000000002', 32469);
INSERT INTO public.storage_usage VALUES ('019589c7-6120-7000-8000-0000000000af', 1433);
INSERT INTO public.storage_usage VALUES ('019589c7-6120-7000-8000-0000000000b0', 6604);
INSERT INTO public.storage_usage VALUES ('019589c7-6120-7000-8000-0000000000ae', 19468);


--
-- Data for Name: strata_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.strata_migrations VALUES (1, 1797724800000, 'Accounts1797724800000', 'Accounts1797724800000');
INSERT INTO public.strata_migrations VALUES (6, 1797811100000, 'Usage1797811100000', 'Accounts1797724800000');
INSERT INTO public.strata_migrations VALUES (7, 1797811200000, 'UserZones1797811200000', 'Accounts1797724800000');
INSERT INTO public.strata_migrations VALUES (2, 1797724801000, 'Todos1797724801000', 'Todos1797724801000');
INSERT INTO public.strata_migrations VALUES (8, 1797811201000, 'TodoZones1797811201000', 'Todos1797724801000');
INSERT INTO public.strata_migrations VALUES (9, 1797811202000, 'SearchKeys1797811202000', 'Todos1797724801000');
INSERT INTO public.strata_migrations VALUES (10, 1797811300000, 'TodoHistory1797811300000', 'Todos1797724801000');
INSERT INTO public.strata_migrations VALUES (12, 1797811500000, 'SharedTodos1797811500000', 'Todos1797724801000');
INSERT INTO public.strata_migrations VALUES (14, 1797897600000, 'TodoFacets1797897600000', 'Todos1797724801000');
INSERT INTO public.strata_migrations VALUES (16, 1798070400000, 'DeletedTodoIds1798070400000', 'Todos1797724801000');
INSERT INTO public.strata_migrations VALUES (3, 1797724802000, 'Challenges1797724802000', 'Challenges1797724802000');
INSERT INTO public.strata_migrations VALUES (4, 1797724803000, 'Progress1797724803000', 'Challenges1797724802000');
INSERT INTO public.strata_migrations VALUES (18, 1798070402000, 'Fluency1798070402000', 'Challenges1797724802000');
INSERT INTO public.strata_migrations VALUES (5, 1797724804000, 'Games1797724804000', 'Games1797724804000');
INSERT INTO public.strata_migrations VALUES (11, 1797811400000, 'ApiTokens1797811400000', 'ApiTokens1797811400000');
INSERT INTO public.strata_migrations VALUES (13, 1797811600000, 'ListMembers1797811600000', 'ListMembers1797811600000');
INSERT INTO public.strata_migrations VALUES (15, 1797897601000, 'Reminders1797897601000', 'Reminders1797897601000');
INSERT INTO public.strata_migrations VALUES (17, 1798070401000, 'Caldav1798070401000', 'Caldav1798070401000');
INSERT INTO public.strata_migrations VALUES (19, 1798070403000, 'Classes1798070403000', 'Classes1798070403000');


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.throttles VALUES ('8nzvDHgZYZI_giyfk1EOzsVGxGv7x89rbmeN8bHKtzY', 10, 1741774200000);
INSERT INTO public.throttles VALUES ('PSwZ26_ChvJTly-7Lqzv3PoWtpCdN0-vNWZ4MQVmh9M', 10, 1741774200000);
INSERT INTO public.throttles VALUES ('taPdnclIvJhrw6QAE6HW008EP_gtuyzSvlf-X16SbLI', 10, 1741774200000);
INSERT INTO public.throttles VALUES ('HHcGcBLJTySUWmA-80J8NCf0tMt4Rvksy6VnpNvRGwI', 1, 1741776900000);


--
-- Data for Name: todo_deletions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todo_deletions VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-9000-7000-8000-0000000000c7', '019589c7-8c18-7000-8000-0000000000c4', NULL, '{}', 0, 0, 512, 1741773312000, 'In the trash');
INSERT INTO public.todo_deletions VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-0d00-7000-8000-000000000114', '019589c8-0148-7000-8000-00000000010c', '019589c7-6508-7000-8000-0000000000b3', '{"019589c7-6508-7000-8000-0000000000b3":2}', 2, 2, 1565, 1741773344000, 'Juniper');
INSERT INTO public.todo_deletions VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7a60-7000-8000-00000000017f', '019589c8-7a60-7000-8000-000000000174', '019589c8-7a60-7000-8000-00000000016c', '{}', 0, 0, 527, 1741773372000, 'Return the books');
INSERT INTO public.todo_deletions VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7e48-7000-8000-000000000182', '019589c8-7a60-7000-8000-000000000177', '019589c8-7a60-7000-8000-00000000016c', '{}', 0, 0, 523, 1741773373000, 'Pay the fine');


--
-- Data for Name: todo_journal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 1, '01952265-690a-7000-8000-000000000010', '01952265-690a-7000-8000-00000000000e', '0195225f-d260-7000-8000-000000000002', 1740038826250, 'CREATED', '01952265-690a-7000-8000-00000000000f', '01952261-ac02-7000-8000-000000000007', '', NULL, 0, 512, 'Pay the rent', '{"size":1}', '{"by":"removing","digest":"Y8R_JXVZBW3xku0Sqz-CEK"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 2, '01952266-584c-7000-8000-000000000012', '01952266-584c-7000-8000-000000000011', '0195225f-d260-7000-8000-000000000002', 1740038887500, 'COMPLETED', '01952265-690a-7000-8000-00000000000f', '01952261-ac02-7000-8000-000000000007', 'due', '2025-01-31', 0, 1265, 'Pay the rent', '{"size":1}', '{"by":"reverting","before":{"due":{"date":"2025-01-31","time":"09:00","timeZone":"Pacific/Auckland","at":1738267200000},"recurrence":{"rule":"FREQ=MONTHLY","from":"DUE_DATE","anchorDay":31,"completions":0}},"digest":"H1tLAzKLFO43TkxsPJKiVR"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 3, '01952267-478e-7000-8000-000000000015', '01952267-478e-7000-8000-000000000013', '0195225f-d260-7000-8000-000000000002', 1740038948750, 'CREATED', '01952267-478e-7000-8000-000000000014', NULL, '', NULL, 0, 1781, 'Water the plants', '{"size":1}', '{"by":"removing","digest":"a1im-p0BKtHCU56_xFmE2A"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 4, '01952268-36d0-7000-8000-000000000017', '01952268-36d0-7000-8000-000000000016', '0195225f-d260-7000-8000-000000000002', 1740039010000, 'COMPLETED', '01952267-478e-7000-8000-000000000014', NULL, 'due', '2025-03-03', 0, 2522, 'Water the plants', '{"size":1}', '{"by":"reverting","before":{"due":{"date":"2025-03-03","time":null,"timeZone":null,"at":null},"recurrence":{"rule":"FREQ=DAILY;INTERVAL=3","from":"COMPLETION","anchorDay":3,"completions":0}},"digest":"XEU0EmbZMcsjBNDQEwOecn"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 5, '01952269-2612-7000-8000-00000000001a', '01952269-2612-7000-8000-000000000018', '0195225f-d260-7000-8000-000000000002', 1740039071250, 'CREATED', '01952269-2612-7000-8000-000000000019', NULL, '', NULL, 0, 3039, 'Take out the bins', '{"size":1}', '{"by":"removing","digest":"tYcYkl9LYMIyS-8eLhsaQ4"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 6, '0195226a-1554-7000-8000-00000000001c', '0195226a-1554-7000-8000-00000000001b', '0195225f-d260-7000-8000-000000000002', 1740039132500, 'COMPLETED', '01952269-2612-7000-8000-000000000019', NULL, 'due', '2025-03-03', 0, 3789, 'Take out the bins', '{"size":1}', '{"by":"reverting","before":{"due":{"date":"2025-03-03","time":null,"timeZone":null,"at":null},"recurrence":{"rule":"FREQ=WEEKLY;BYDAY=MO,TH;WKST=SU","from":"DUE_DATE","anchorDay":3,"completions":0}},"digest":"a9x1gFALqGfsSfrdU1iwMD"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 7, '0195226b-0496-7000-8000-00000000001f', '0195226b-0496-7000-8000-00000000001d', '0195225f-d260-7000-8000-000000000002', 1740039193750, 'CREATED', '0195226b-0496-7000-8000-00000000001e', NULL, '', NULL, 0, 4306, 'Send the invoices', '{"size":1}', '{"by":"removing","digest":"xAbJ4EIXPsA2R4_C4K4PsZ"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 8, '0195226b-f3d8-7000-8000-000000000021', '0195226b-f3d8-7000-8000-000000000020', '0195225f-d260-7000-8000-000000000002', 1740039255000, 'COMPLETED', '0195226b-0496-7000-8000-00000000001e', NULL, 'due', '2025-03-03', 0, 5063, 'Send the invoices', '{"size":1}', '{"by":"reverting","before":{"due":{"date":"2025-03-03","time":null,"timeZone":null,"at":null},"recurrence":{"rule":"FREQ=MONTHLY;BYDAY=-1FR;UNTIL=20261231","from":"DUE_DATE","anchorDay":3,"completions":0}},"digest":"wsTUP-IfAUFYFplh3nFrQ5"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 9, '0195226c-e31a-7000-8000-000000000024', '0195226c-e31a-7000-8000-000000000022', '0195225f-d260-7000-8000-000000000002', 1740039316250, 'CREATED', '0195226c-e31a-7000-8000-000000000023', NULL, '', NULL, 0, 5580, 'Check the backups', '{"size":1}', '{"by":"removing","digest":"aNHnAPSt1ONg8d4ByPrPGS"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 10, '0195226d-d25c-7000-8000-000000000026', '0195226d-d25c-7000-8000-000000000025', '0195225f-d260-7000-8000-000000000002', 1740039377500, 'COMPLETED', '0195226c-e31a-7000-8000-000000000023', NULL, 'due', '2025-03-03', 0, 6343, 'Check the backups', '{"size":1}', '{"by":"reverting","before":{"due":{"date":"2025-03-03","time":null,"timeZone":null,"at":null},"recurrence":{"rule":"FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1","from":"DUE_DATE","anchorDay":3,"completions":0}},"digest":"nyTL7oREPFy54TbdZwtaaf"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 11, '0195226e-c19e-7000-8000-000000000029', '0195226e-c19e-7000-8000-000000000027', '0195225f-d260-7000-8000-000000000002', 1740039438750, 'CREATED', '0195226e-c19e-7000-8000-000000000028', NULL, '', NULL, 0, 6857, 'File the taxes', '{"size":1}', '{"by":"removing","digest":"NMO3H60Ctv10cIpQmf-hyj"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 12, '0195226f-b0e0-7000-8000-00000000002b', '0195226f-b0e0-7000-8000-00000000002a', '0195225f-d260-7000-8000-000000000002', 1740039500000, 'COMPLETED', '0195226e-c19e-7000-8000-000000000028', NULL, 'due', '2025-03-03', 0, 7608, 'File the taxes', '{"size":1}', '{"by":"reverting","before":{"due":{"date":"2025-03-03","time":null,"timeZone":null,"at":null},"recurrence":{"rule":"FREQ=YEARLY;BYMONTH=7;BYMONTHDAY=31","from":"DUE_DATE","anchorDay":3,"completions":0}},"digest":"HGLNVAZrGoqRPO2VX6obaf"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 13, '01952270-a022-7000-8000-00000000002e', '01952270-a022-7000-8000-00000000002c', '0195225f-d260-7000-8000-000000000002', 1740039561250, 'CREATED', '01952270-a022-7000-8000-00000000002d', NULL, '', NULL, 0, 8121, 'Physiotherapy', '{"size":1}', '{"by":"removing","digest":"1JvpUl8CDPuHpaGNZmqbUQ"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 14, '01952271-8f64-7000-8000-000000000030', '01952271-8f64-7000-8000-00000000002f', '0195225f-d260-7000-8000-000000000002', 1740039622500, 'COMPLETED', '01952270-a022-7000-8000-00000000002d', NULL, 'due', '2025-03-03', 0, 8855, 'Physiotherapy', '{"size":1}', '{"by":"reverting","before":{"due":{"date":"2025-03-03","time":null,"timeZone":null,"at":null},"recurrence":{"rule":"FREQ=WEEKLY;COUNT=2","from":"DUE_DATE","anchorDay":3,"completions":0}},"digest":"1LR3bZCtMjrnZ9gsI77ib6"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 15, '01952272-7ea6-7000-8000-000000000033', '01952272-7ea6-7000-8000-000000000031', '0195225f-d260-7000-8000-000000000002', 1740039683750, 'CREATED', '01952272-7ea6-7000-8000-000000000032', '01952262-9b44-7000-8000-000000000009', '', NULL, 0, 9368, 'Plan the trip', '{"size":1}', '{"by":"removing","digest":"301hTW4x6jztWBBXLSH_l-"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 16, '01952273-6de8-7000-8000-000000000036', '01952273-6de8-7000-8000-000000000034', '0195225f-d260-7000-8000-000000000002', 1740039745000, 'CREATED', '01952273-6de8-7000-8000-000000000035', '01952262-9b44-7000-8000-000000000009', '', NULL, 0, 9883, 'Book the hôtel', '{"size":1}', '{"by":"removing","digest":"aM9uRtIsirIZvWU1szPQ7D"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 17, '01952274-5d2a-7000-8000-000000000039', '01952274-5d2a-7000-8000-000000000037', '0195225f-d260-7000-8000-000000000002', 1740039806250, 'CREATED', '01952274-5d2a-7000-8000-000000000038', NULL, '', NULL, 0, 10395, '申请签证', '{"size":1}', '{"by":"removing","digest":"YQkqTbX4v6u65WaWpwNhp0"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 18, '01952275-4c6c-7000-8000-00000000003c', '01952275-4c6c-7000-8000-00000000003a', '0195225f-d260-7000-8000-000000000002', 1740039867500, 'CREATED', '01952275-4c6c-7000-8000-00000000003b', NULL, '', NULL, 0, 10909, 'Compare prices', '{"size":1}', '{"by":"removing","digest":"EG685JSO1YQw_8vbYkQOkJ"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 19, '01952276-3bae-7000-8000-00000000003e', '01952276-3bae-7000-8000-00000000003d', '0195225f-d260-7000-8000-000000000002', 1740039928750, 'COMPLETED', '01952275-4c6c-7000-8000-00000000003b', NULL, 'completed', NULL, 0, 11505, 'Compare prices', '{"size":1}', '{"by":"reverting","before":{"completedAt":null},"digest":"bPJ06c9EQnWROqjroIqjuY"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 20, '01952277-2af0-7000-8000-000000000041', '01952277-2af0-7000-8000-00000000003f', '0195225f-d260-7000-8000-000000000002', 1740039990000, 'CREATED', '01952277-2af0-7000-8000-000000000040', NULL, '', NULL, 0, 12018, 'Call New York', '{"size":1}', '{"by":"removing","digest":"buLwyCTJVXTiomF650ekWq"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 21, '01952278-1a32-7000-8000-000000000044', '01952278-1a32-7000-8000-000000000042', '0195225f-d260-7000-8000-000000000002', 1740040051250, 'CREATED', '01952278-1a32-7000-8000-000000000043', NULL, '', NULL, 0, 12545, 'In the hour that is skipped', '{"size":1}', '{"by":"removing","digest":"hUN53jJ6ArbsohVJksVuyr"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 22, '01952279-0974-7000-8000-000000000046', '01952279-0974-7000-8000-000000000045', '0195225f-d260-7000-8000-000000000002', 1740040112500, 'CREATED', 'f47ac10b-58cc-4372-a567-0e02b2c3d479', NULL, '', NULL, 0, 13076, '=SUM(A1), with an id of its own', '{"size":1}', '{"by":"removing","digest":"albUXfc8aLxmGdyNUAigM4"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 23, '01952279-f8b6-7000-8000-000000000049', '01952279-f8b6-7000-8000-000000000047', '0195225f-d260-7000-8000-000000000002', 1740040173750, 'CREATED', '01952279-f8b6-7000-8000-000000000048', '01952263-8a86-7000-8000-00000000000b', '', NULL, 0, 13590, 'Outlive a list', '{"size":1}', '{"by":"removing","digest":"YDpkVElxbBCld_maH9f4BN"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 24, '0195227a-e7f8-7000-8000-00000000004b', '0195227a-e7f8-7000-8000-00000000004a', '0195225f-d260-7000-8000-000000000002', 1740040235000, 'UPDATED', '01952279-f8b6-7000-8000-000000000048', '01952263-8a86-7000-8000-00000000000b', 'list', NULL, 0, 14215, 'Outlive a list', '{"size":1}', '{"by":"reverting","before":{"listId":"01952263-8a86-7000-8000-00000000000b"},"digest":"HY_GzrH5TGMm1tVIPSWPyy"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 25, '0195227b-d73a-7000-8000-00000000004e', '0195227b-d73a-7000-8000-00000000004c', '0195225f-d260-7000-8000-000000000002', 1740040296250, 'CREATED', '0195227b-d73a-7000-8000-00000000004d', '01952261-ac02-7000-8000-000000000007', '', NULL, 0, 14723, 'Buy milk', '{"size":1}', '{"by":"removing","digest":"eSaMFnT3VJB3Pu1nY0yj7V"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 26, '0195227c-c67c-7000-8000-000000000050', '0195227c-c67c-7000-8000-00000000004f', '0195225f-d260-7000-8000-000000000002', 1740040357500, 'COMPLETED', '0195227b-d73a-7000-8000-00000000004d', '01952261-ac02-7000-8000-000000000007', 'completed', '2025-02-19', 0, 15313, 'Buy milk', '{"size":1}', '{"by":"reverting","before":{"completedAt":null},"digest":"vGdBJWah3tRdD9fwfvN56E"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 27, '0195227d-b5be-7000-8000-000000000055', '0195227d-b5be-7000-8000-000000000051', '0195225f-d260-7000-8000-000000000002', 1740040418750, NULL, NULL, '0195227d-b5be-7000-8000-000000000054', '', NULL, 0, 15813, NULL, NULL, '{"by":"removingList","name":"Garage"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 28, '0195227d-b5be-7000-8000-000000000056', '0195227d-b5be-7000-8000-000000000051', '0195225f-d260-7000-8000-000000000002', 1740040418750, NULL, '0195227d-b5be-7000-8000-000000000052', '0195227d-b5be-7000-8000-000000000054', '', NULL, 0, 16313, NULL, NULL, '{"by":"removing","digest":"Ewf3k3ot4IfoXUpkfSk_PV"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 29, '0195227d-b5be-7000-8000-000000000057', '0195227d-b5be-7000-8000-000000000051', '0195225f-d260-7000-8000-000000000002', 1740040418750, NULL, '0195227d-b5be-7000-8000-000000000053', NULL, '', NULL, 0, 16813, NULL, NULL, '{"by":"removing","digest":"Y6dZLLZ5y9k73ZPWCPTE9o"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 30, '0195227d-b5be-7000-8000-000000000058', '0195227d-b5be-7000-8000-000000000051', '0195225f-d260-7000-8000-000000000002', 1740040418750, 'IMPORTED', NULL, NULL, '', NULL, 0, 17313, NULL, '{"size":4}', NULL);
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 31, '0195227e-a500-7000-8000-00000000005b', '0195227e-a500-7000-8000-000000000059', '0195225f-d260-7000-8000-000000000002', 1740040480000, NULL, '0195227e-a500-7000-8000-00000000005a', NULL, '', NULL, 0, 17813, NULL, NULL, '{"by":"removing","digest":"Rbkxk7pKjcQf_Wkq9Kd5vT"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 32, '0195227e-a500-7000-8000-00000000005c', '0195227e-a500-7000-8000-000000000059', '0195225f-d260-7000-8000-000000000002', 1740040480000, 'IMPORTED', NULL, NULL, '', NULL, 0, 18313, NULL, '{"size":2}', NULL);
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 33, '0195227f-9442-7000-8000-00000000005e', '0195227f-9442-7000-8000-00000000005d', '0195225f-d260-7000-8000-000000000002', 1740040541250, 'MOVED', '01952279-f8b6-7000-8000-000000000048', NULL, 'position', NULL, 0, 18911, 'Outlive a list', '{"size":1}', '{"by":"reverting","before":{"position":251658240},"digest":"0LyhEfhigTetxMFvEjSW3N"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 34, '01952280-8384-7000-8000-000000000060', '01952280-8384-7000-8000-00000000005f', '0195225f-d260-7000-8000-000000000002', 1740040602500, 'MOVED', '01952274-5d2a-7000-8000-000000000038', NULL, 'position', NULL, 0, 19507, '申请签证', '{"size":1}', '{"by":"reverting","before":{"position":167772160},"digest":"yt6m4S2NHuPhnben7kEq1P"}');
INSERT INTO public.todo_journal VALUES ('0195225f-d260-7000-8000-000000000002', 35, '01952281-72c6-7000-8000-000000000062', '01952281-72c6-7000-8000-000000000061', '0195225f-d260-7000-8000-000000000002', 1740040663750, 'MOVED', '0195227b-d73a-7000-8000-00000000004d', '01952261-ac02-7000-8000-000000000007', 'position', NULL, 0, 20099, 'Buy milk', '{"size":1}', '{"by":"reverting","before":{"position":268435456},"digest":"IsHh2XIMQvDpolPZOFQjfB"}');
INSERT INTO public.todo_journal VALUES ('01952260-bcc0-7000-8000-000000000003', 1, '01952282-6208-7000-8000-000000000065', '01952282-6208-7000-8000-000000000063', '01952260-bcc0-7000-8000-000000000003', 1740040725000, 'CREATED', '01952282-6208-7000-8000-000000000064', NULL, '', NULL, 0, 521, 'Купить хлеб', '{"size":1}', '{"by":"removing","digest":"_JKwBp9EifffVLzJUQHlK4"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 1, '019589c7-8060-7000-8000-0000000000bf', '019589c7-8060-7000-8000-0000000000bd', '019589c7-6120-7000-8000-0000000000ae', 1741773308000, 'CREATED', '019589c7-8060-7000-8000-0000000000be', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 513, 'Gone for good', '{"size":1}', '{"by":"removing","digest":"rjDBDbMwnj0c-Ck0CKYdHf"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 2, '019589c7-8448-7000-8000-0000000000c2', '019589c7-8448-7000-8000-0000000000c0', '019589c7-6120-7000-8000-0000000000ae', 1741773309000, 'DELETED', '019589c7-8060-7000-8000-0000000000be', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 1026, 'Gone for good', '{"size":1}', '{"by":"restoring","deletionId":"019589c7-8448-7000-8000-0000000000c1"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 3, '019589c7-8c18-7000-8000-0000000000c5', '019589c7-8c18-7000-8000-0000000000c3', '019589c7-6120-7000-8000-0000000000ae', 1741773311000, 'CREATED', '019589c7-8c18-7000-8000-0000000000c4', NULL, '', NULL, 0, 1538, 'In the trash', '{"size":1}', '{"by":"removing","digest":"N3_MMpJEA6iKYB3rErYJds"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 4, '019589c7-9000-7000-8000-0000000000c8', '019589c7-9000-7000-8000-0000000000c6', '019589c7-6120-7000-8000-0000000000ae', 1741773312000, 'DELETED', '019589c7-8c18-7000-8000-0000000000c4', NULL, '', NULL, 0, 2050, 'In the trash', '{"size":1}', '{"by":"restoring","deletionId":"019589c7-9000-7000-8000-0000000000c7"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 5, '019589c7-9fa0-7000-8000-0000000000cd', '019589c7-9fa0-7000-8000-0000000000cb', '019589c7-6120-7000-8000-0000000000ae', 1741773316000, 'CREATED', '019589c7-9fa0-7000-8000-0000000000cc', NULL, '', NULL, 0, 2559, 'Bystander', '{"size":1}', '{"by":"removing","digest":"DlBlwOC53YTgUdrXGxmsJM"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 6, '019589c7-a388-7000-8000-0000000000cf', '00000000-0000-4000-8000-000000000001', '019589c7-6120-7000-8000-0000000000ae', 1741773317000, 'CREATED', '019589c7-a388-7000-8000-0000000000ce', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 3064, 'Apple', '{"size":1,"request":"b7QoAx8FO7RIOXwlbihNO3","outcome":"019589c7-a388-7000-8000-0000000000ce"}', '{"by":"removing","digest":"lY9Ib0iD_GPqL-VS1QS3RD"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 7, '019589c7-a770-7000-8000-0000000000d1', '00000000-0000-4000-8000-000000000002', '019589c7-6120-7000-8000-0000000000ae', 1741773318000, 'CREATED', '019589c7-a770-7000-8000-0000000000d0', NULL, '', NULL, 0, 3570, 'Banana', '{"size":1,"request":"lOhcAI_fctTemM1BXreCZZ","outcome":"019589c7-a770-7000-8000-0000000000d0"}', '{"by":"removing","digest":"gFzndnAo2MPmKZ9RsNM3fk"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 8, '019589c7-ab58-7000-8000-0000000000d4', '019589c7-ab58-7000-8000-0000000000d2', '019589c7-6120-7000-8000-0000000000ae', 1741773319000, 'CREATED', '019589c7-ab58-7000-8000-0000000000d3', NULL, '', NULL, 0, 4076, 'Cherry', '{"size":1}', '{"by":"removing","digest":"AoV35vBjTrngCSLKqYL-7F"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 9, '019589c7-af40-7000-8000-0000000000d5', '00000000-0000-4000-8000-000000000003', '019589c7-6120-7000-8000-0000000000ae', 1741773320000, 'UPDATED', '019589c7-ab58-7000-8000-0000000000d3', '019589c7-6508-7000-8000-0000000000b3', 'title,notes,priority,due,recurrence,tags,list', NULL, 0, 4755, 'Cherry pie', '{"size":1,"request":"PTng-005SWgWh4ugbaQhdZ"}', '{"by":"reverting","before":{"title":"Cherry","notes":"Old","priority":"LOW","due":null,"recurrence":null,"tags":["Red"],"listId":null},"digest":"IXrTQ0pqOzL-DqF_odQVSj"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 10, '019589c7-b328-7000-8000-0000000000d8', '019589c7-b328-7000-8000-0000000000d6', '019589c7-6120-7000-8000-0000000000ae', 1741773321000, 'CREATED', '019589c7-b328-7000-8000-0000000000d7', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 5261, 'Damson', '{"size":1}', '{"by":"removing","digest":"eg5UCI7C0FbJCFZMtXZ10g"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 11, '019589c7-b710-7000-8000-0000000000d9', '00000000-0000-4000-8000-000000000004', '019589c7-6120-7000-8000-0000000000ae', 1741773322000, 'UPDATED', '019589c7-b328-7000-8000-0000000000d7', '019589c7-6508-7000-8000-0000000000b3', 'notes,due,recurrence,tags,list', NULL, 0, 6066, 'Damson', '{"size":1,"request":"m4gwNph8c_8168CBqzwkYh"}', '{"by":"reverting","before":{"notes":"Ünï 🍎","due":{"date":"2025-03-03","time":null,"timeZone":null,"at":null},"recurrence":{"rule":"FREQ=WEEKLY","from":"DUE_DATE","anchorDay":3,"completions":0},"tags":["Fruit"],"listId":"019589c7-6508-7000-8000-0000000000b3"},"digest":"YEkE8Z9Hu8ERf90GhytXZp"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 12, '019589c7-baf8-7000-8000-0000000000dc', '019589c7-baf8-7000-8000-0000000000da', '019589c7-6120-7000-8000-0000000000ae', 1741773323000, 'CREATED', '019589c7-baf8-7000-8000-0000000000db', NULL, '', NULL, 0, 6571, 'Elder', '{"size":1}', '{"by":"removing","digest":"807_jUaG3FGGk5V5cRBnL1"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 13, '019589c7-bee0-7000-8000-0000000000df', '019589c7-bee0-7000-8000-0000000000dd', '019589c7-6120-7000-8000-0000000000ae', 1741773324000, 'CREATED', '019589c7-bee0-7000-8000-0000000000de', NULL, '', NULL, 0, 7082, 'Elder child', '{"size":1}', '{"by":"removing","digest":"RGiXSrgz7Ipct1sJU2llPI"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 14, '019589c7-c2c8-7000-8000-0000000000e2', '019589c7-c2c8-7000-8000-0000000000e0', '019589c7-6120-7000-8000-0000000000ae', 1741773325000, 'CREATED', '019589c7-c2c8-7000-8000-0000000000e1', NULL, '', NULL, 0, 7598, 'Elder grandchild', '{"size":1}', '{"by":"removing","digest":"vYm_IcxdGNeJPwmRC4XJj7"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 15, '019589c7-c6b0-7000-8000-0000000000e3', '00000000-0000-4000-8000-000000000005', '019589c7-6120-7000-8000-0000000000ae', 1741773326000, 'COMPLETED', '019589c7-bee0-7000-8000-0000000000de', NULL, 'completed', NULL, 0, 8191, 'Elder child', NULL, '{"by":"reverting","before":{"completedAt":null},"digest":"KHeYxuxPMcUGv9vAsDeFE0"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 16, '019589c7-c6b0-7000-8000-0000000000e4', '00000000-0000-4000-8000-000000000005', '019589c7-6120-7000-8000-0000000000ae', 1741773326000, 'COMPLETED', '019589c7-c2c8-7000-8000-0000000000e1', NULL, 'completed', NULL, 0, 8789, 'Elder grandchild', NULL, '{"by":"reverting","before":{"completedAt":null},"digest":"KHeYxuxPMcUGv9vAsDeFE0"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 17, '019589c7-c6b0-7000-8000-0000000000e5', '00000000-0000-4000-8000-000000000005', '019589c7-6120-7000-8000-0000000000ae', 1741773326000, 'COMPLETED', '019589c7-baf8-7000-8000-0000000000db', NULL, 'completed', NULL, 0, 9376, 'Elder', '{"size":3,"request":"d_kmCHT-eMQiT4ZQAEj6H0"}', '{"by":"reverting","before":{"completedAt":null},"digest":"KHeYxuxPMcUGv9vAsDeFE0"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 18, '019589c7-ca98-7000-8000-0000000000e8', '019589c7-ca98-7000-8000-0000000000e6', '019589c7-6120-7000-8000-0000000000ae', 1741773327000, 'CREATED', '019589c7-ca98-7000-8000-0000000000e7', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 9879, 'Fig', '{"size":1}', '{"by":"removing","digest":"kslM2ekCulnUnKOQX_9uMn"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 19, '019589c7-ce80-7000-8000-0000000000eb', '019589c7-ce80-7000-8000-0000000000e9', '019589c7-6120-7000-8000-0000000000ae', 1741773328000, 'CREATED', '019589c7-ce80-7000-8000-0000000000ea', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 10388, 'Fig child', '{"size":1}', '{"by":"removing","digest":"yXY_dDYSpJUj2MSpd0TpFi"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 20, '019589c7-d268-7000-8000-0000000000ee', '019589c7-d268-7000-8000-0000000000ec', '019589c7-6120-7000-8000-0000000000ae', 1741773329000, 'CREATED', '019589c7-d268-7000-8000-0000000000ed', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 10902, 'Fig grandchild', '{"size":1}', '{"by":"removing","digest":"4HBFv5WTM1_OJIdg7f3CNY"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 21, '019589c7-d650-7000-8000-0000000000f1', '019589c7-d650-7000-8000-0000000000ef', '019589c7-6120-7000-8000-0000000000ae', 1741773330000, 'ASSIGNED', '019589c7-ca98-7000-8000-0000000000e7', '019589c7-6508-7000-8000-0000000000b3', 'assignee', NULL, 0, 11486, 'Fig', '{"size":1}', '{"by":"reverting","before":{"assignment":null},"digest":"IDcI_WZbqZUCUNchkToq_g"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 51, '019589c8-3028-7000-8000-000000000133', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, '019589c8-2470-7000-8000-00000000012a', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 27829, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 22, '019589c7-da38-7000-8000-0000000000f2', '00000000-0000-4000-8000-000000000006', '019589c7-6120-7000-8000-0000000000ae', 1741773331000, 'UPDATED', '019589c7-ce80-7000-8000-0000000000ea', '019589c7-6508-7000-8000-0000000000b3', 'due', NULL, 0, 12124, 'Fig child', NULL, '{"by":"reverting","before":{"due":{"date":"2025-03-02","time":null,"timeZone":null,"at":null}},"digest":"1mQPVYuPV9CLUTM707MRyL"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 23, '019589c7-da38-7000-8000-0000000000f3', '00000000-0000-4000-8000-000000000006', '019589c7-6120-7000-8000-0000000000ae', 1741773331000, 'UPDATED', '019589c7-d268-7000-8000-0000000000ed', '019589c7-6508-7000-8000-0000000000b3', 'due', NULL, 0, 12767, 'Fig grandchild', NULL, '{"by":"reverting","before":{"due":{"date":"2025-03-02","time":null,"timeZone":null,"at":null}},"digest":"1mQPVYuPV9CLUTM707MRyL"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 24, '019589c7-da38-7000-8000-0000000000f4', '00000000-0000-4000-8000-000000000006', '019589c7-6120-7000-8000-0000000000ae', 1741773331000, 'COMPLETED', '019589c7-ca98-7000-8000-0000000000e7', '019589c7-6508-7000-8000-0000000000b3', 'due,assignee', '2025-03-03', 0, 13641, 'Fig', '{"size":3,"request":"aXv3ztMcX3eYOOaPIuTRzv"}', '{"by":"reverting","before":{"due":{"date":"2025-03-03","time":null,"timeZone":null,"at":null},"recurrence":{"rule":"FREQ=WEEKLY","from":"DUE_DATE","anchorDay":3,"completions":0},"assignment":{"assigneeId":"019589c7-6120-7000-8000-0000000000af","rotation":["019589c7-6120-7000-8000-0000000000af","019589c7-6120-7000-8000-0000000000ae"]}},"digest":"83E_fmBsLsqIhdkCwa4mq5"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 25, '019589c7-de20-7000-8000-0000000000f7', '019589c7-de20-7000-8000-0000000000f5', '019589c7-6120-7000-8000-0000000000ae', 1741773332000, 'CREATED', '019589c7-de20-7000-8000-0000000000f6', NULL, '', NULL, 0, 14146, 'Grape', '{"size":1}', '{"by":"removing","digest":"gLbcI_xPUBHeO5SFNNS839"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 26, '019589c7-e208-7000-8000-0000000000f9', '019589c7-e208-7000-8000-0000000000f8', '019589c7-6120-7000-8000-0000000000ae', 1741773333000, 'COMPLETED', '019589c7-de20-7000-8000-0000000000f6', NULL, 'completed', NULL, 0, 14733, 'Grape', '{"size":1}', '{"by":"reverting","before":{"completedAt":null},"digest":"q11EHpVUn22h3iBVFHxP6f"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 27, '019589c7-e5f0-7000-8000-0000000000fa', '00000000-0000-4000-8000-000000000007', '019589c7-6120-7000-8000-0000000000ae', 1741773334000, 'REOPENED', '019589c7-de20-7000-8000-0000000000f6', NULL, 'completed', NULL, 0, 15329, 'Grape', '{"size":1,"request":"UugXwEbN8PQzvi6lqMJv8X"}', '{"by":"reverting","before":{"completedAt":1741773333000},"digest":"HY_GzrH5TGMm1tVIPSWPyy"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 28, '019589c7-e9d8-7000-8000-0000000000fd', '019589c7-e9d8-7000-8000-0000000000fb', '019589c7-6120-7000-8000-0000000000ae', 1741773335000, 'CREATED', '019589c7-e9d8-7000-8000-0000000000fc', NULL, '', NULL, 0, 15836, 'Hazel 1', '{"size":1}', '{"by":"removing","digest":"WHRykSev6OZH_mAfkSwdjh"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 29, '019589c7-edc0-7000-8000-000000000100', '019589c7-edc0-7000-8000-0000000000fe', '019589c7-6120-7000-8000-0000000000ae', 1741773336000, 'CREATED', '019589c7-edc0-7000-8000-0000000000ff', NULL, '', NULL, 0, 16343, 'Hazel 2', '{"size":1}', '{"by":"removing","digest":"Syv3fDMuyi9bYGZ7yld5a2"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 30, '019589c7-f1a8-7000-8000-000000000101', '00000000-0000-4000-8000-000000000008', '019589c7-6120-7000-8000-0000000000ae', 1741773337000, 'UPDATED', '019589c7-e9d8-7000-8000-0000000000fc', '019589c7-6508-7000-8000-0000000000b3', 'priority,list', NULL, 0, 16945, 'Hazel 1', NULL, '{"by":"reverting","before":{"priority":"NONE","listId":null},"digest":"bWj08YmH7HpN_a-TZCglqL"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 31, '019589c7-f1a8-7000-8000-000000000102', '00000000-0000-4000-8000-000000000008', '019589c7-6120-7000-8000-0000000000ae', 1741773337000, 'UPDATED', '019589c7-edc0-7000-8000-0000000000ff', '019589c7-6508-7000-8000-0000000000b3', 'priority,list', NULL, 0, 17547, 'Hazel 2', '{"size":2,"request":"Ga1cCcrPp0wy24Jc4fumM-"}', '{"by":"reverting","before":{"priority":"NONE","listId":null},"digest":"bWj08YmH7HpN_a-TZCglqL"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 32, '019589c7-f590-7000-8000-000000000105', '019589c7-f590-7000-8000-000000000103', '019589c7-6120-7000-8000-0000000000ae', 1741773338000, 'CREATED', '019589c7-f590-7000-8000-000000000104', NULL, '', NULL, 0, 18056, 'Iceberg 1', '{"size":1}', '{"by":"removing","digest":"UIEhsW4I4woyylIpGvdlIA"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 33, '019589c7-f978-7000-8000-000000000108', '019589c7-f978-7000-8000-000000000106', '019589c7-6120-7000-8000-0000000000ae', 1741773339000, 'CREATED', '019589c7-f978-7000-8000-000000000107', NULL, '', NULL, 0, 18565, 'Iceberg 2', '{"size":1}', '{"by":"removing","digest":"0p2mS0RVH5gnXabg_mIsl8"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 34, '019589c7-fd60-7000-8000-000000000109', '00000000-0000-4000-8000-000000000009', '019589c7-6120-7000-8000-0000000000ae', 1741773340000, 'UPDATED', '019589c7-f590-7000-8000-000000000104', NULL, 'tags', NULL, 0, 19156, 'Iceberg 1', NULL, '{"by":"reverting","before":{"tags":["Iceberg"]},"digest":"wYPwKexgZ71AEdlhrrvvZ2"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 35, '019589c7-fd60-7000-8000-00000000010a', '00000000-0000-4000-8000-000000000009', '019589c7-6120-7000-8000-0000000000ae', 1741773340000, 'UPDATED', '019589c7-f978-7000-8000-000000000107', NULL, 'tags', NULL, 0, 19747, 'Iceberg 2', '{"size":2,"request":"dXpyioqkuXBikhouPFv57L"}', '{"by":"reverting","before":{"tags":["Iceberg"]},"digest":"wYPwKexgZ71AEdlhrrvvZ2"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 36, '019589c8-0148-7000-8000-00000000010d', '019589c8-0148-7000-8000-00000000010b', '019589c7-6120-7000-8000-0000000000ae', 1741773341000, 'CREATED', '019589c8-0148-7000-8000-00000000010c', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 20254, 'Juniper', '{"size":1}', '{"by":"removing","digest":"H57F8k8CT72wjbMJGOJA0a"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 37, '019589c8-0530-7000-8000-000000000110', '019589c8-0530-7000-8000-00000000010e', '019589c7-6120-7000-8000-0000000000ae', 1741773342000, 'CREATED', '019589c8-0530-7000-8000-00000000010f', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 20767, 'Juniper child', '{"size":1}', '{"by":"removing","digest":"SQWr8HbRraUijEd-qhXs97"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 38, '019589c8-0918-7000-8000-000000000113', '019589c8-0918-7000-8000-000000000111', '019589c7-6120-7000-8000-0000000000ae', 1741773343000, 'CREATED', '019589c8-0918-7000-8000-000000000112', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 21285, 'Juniper grandchild', '{"size":1}', '{"by":"removing","digest":"6ZgS0AC8e3EwxanyaM8CtU"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 39, '019589c8-0d00-7000-8000-000000000115', '00000000-0000-4000-8000-000000000010', '019589c7-6120-7000-8000-0000000000ae', 1741773344000, 'DELETED', '019589c8-0148-7000-8000-00000000010c', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 21792, 'Juniper', NULL, '{"by":"restoring","deletionId":"019589c8-0d00-7000-8000-000000000114"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 40, '019589c8-0d00-7000-8000-000000000116', '00000000-0000-4000-8000-000000000010', '019589c7-6120-7000-8000-0000000000ae', 1741773344000, NULL, '019589c8-0530-7000-8000-00000000010f', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 22292, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 41, '019589c8-0d00-7000-8000-000000000117', '00000000-0000-4000-8000-000000000010', '019589c7-6120-7000-8000-0000000000ae', 1741773344000, NULL, '019589c8-0918-7000-8000-000000000112', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 22792, NULL, '{"size":3,"request":"tUDOc9TTONmDwI95-Ce3xF"}', NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 42, '019589c8-10e8-7000-8000-00000000011a', '019589c8-10e8-7000-8000-000000000118', '019589c7-6120-7000-8000-0000000000ae', 1741773345000, 'CREATED', '019589c8-10e8-7000-8000-000000000119', NULL, '', NULL, 0, 23296, 'Kiwi', '{"size":1}', '{"by":"removing","digest":"7-ZFhpGGuBfX2ki1RbVjXn"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 43, '019589c8-14d0-7000-8000-00000000011d', '019589c8-14d0-7000-8000-00000000011b', '019589c7-6120-7000-8000-0000000000ae', 1741773346000, 'CREATED', '019589c8-14d0-7000-8000-00000000011c', NULL, '', NULL, 0, 23806, 'Kiwi child', '{"size":1}', '{"by":"removing","digest":"oK0Dpuex2pmTOOBhTZZyaJ"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 44, '019589c8-18b8-7000-8000-000000000120', '019589c8-18b8-7000-8000-00000000011e', '019589c7-6120-7000-8000-0000000000ae', 1741773347000, 'CREATED', '019589c8-18b8-7000-8000-00000000011f', NULL, '', NULL, 0, 24321, 'Kiwi grandchild', '{"size":1}', '{"by":"removing","digest":"20SNw41IpTZnoakPA_yefK"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 45, '019589c8-1ca0-7000-8000-000000000123', '019589c8-1ca0-7000-8000-000000000121', '019589c7-6120-7000-8000-0000000000ae', 1741773348000, 'DELETED', '019589c8-10e8-7000-8000-000000000119', NULL, '', NULL, 0, 24825, 'Kiwi', NULL, '{"by":"restoring","deletionId":"019589c8-1ca0-7000-8000-000000000122"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 46, '019589c8-1ca0-7000-8000-000000000124', '019589c8-1ca0-7000-8000-000000000121', '019589c7-6120-7000-8000-0000000000ae', 1741773348000, NULL, '019589c8-14d0-7000-8000-00000000011c', NULL, '', NULL, 0, 25325, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 47, '019589c8-1ca0-7000-8000-000000000125', '019589c8-1ca0-7000-8000-000000000121', '019589c7-6120-7000-8000-0000000000ae', 1741773348000, NULL, '019589c8-18b8-7000-8000-00000000011f', NULL, '', NULL, 0, 25825, NULL, '{"size":3}', NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 48, '019589c8-2088-7000-8000-000000000126', '00000000-0000-4000-8000-000000000011', '019589c7-6120-7000-8000-0000000000ae', 1741773349000, 'RESTORED', '019589c8-10e8-7000-8000-000000000119', NULL, '', NULL, 0, 26329, 'Kiwi', NULL, '{"by":"discarding","digest":"7-ZFhpGGuBfX2ki1RbVjXn","deletionId":"019589c8-1ca0-7000-8000-000000000122","subtaskCount":2}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 49, '019589c8-2088-7000-8000-000000000127', '00000000-0000-4000-8000-000000000011', '019589c7-6120-7000-8000-0000000000ae', 1741773349000, NULL, '019589c8-14d0-7000-8000-00000000011c', NULL, '', NULL, 0, 26829, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 50, '019589c8-2088-7000-8000-000000000128', '00000000-0000-4000-8000-000000000011', '019589c7-6120-7000-8000-0000000000ae', 1741773349000, NULL, '019589c8-18b8-7000-8000-00000000011f', NULL, '', NULL, 0, 27329, NULL, '{"size":3,"request":"amtDAOwVeqeEix-Xq16G2H"}', NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 1, '019589c8-2470-7000-8000-00000000012b', '019589c8-2470-7000-8000-000000000129', '019589c7-6120-7000-8000-0000000000af', 1741773350000, 'CREATED', '019589c8-2470-7000-8000-00000000012a', NULL, '', NULL, 0, 505, 'Lemon', '{"size":1}', '{"by":"removing","digest":"BhOW3OtOmezoOPfRmny4mj"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 2, '019589c8-2858-7000-8000-00000000012e', '019589c8-2858-7000-8000-00000000012c', '019589c7-6120-7000-8000-0000000000af', 1741773351000, 'CREATED', '019589c8-2858-7000-8000-00000000012d', NULL, '', NULL, 0, 1016, 'Lemon child', '{"size":1}', '{"by":"removing","digest":"U1aCXiTtnWUzPeFnCCJGf5"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 3, '019589c8-2c40-7000-8000-000000000131', '019589c8-2c40-7000-8000-00000000012f', '019589c7-6120-7000-8000-0000000000af', 1741773352000, 'CREATED', '019589c8-2c40-7000-8000-000000000130', NULL, '', NULL, 0, 1532, 'Lemon grandchild', '{"size":1}', '{"by":"removing","digest":"TazbGhOgG-DhfsPsWVKxU_"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 52, '019589c8-3028-7000-8000-000000000135', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, '019589c8-2858-7000-8000-00000000012d', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 28329, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 53, '019589c8-3028-7000-8000-000000000137', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, '019589c8-2c40-7000-8000-000000000130', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 28829, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 54, '019589c8-3028-7000-8000-000000000139', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, 'UPDATED', '019589c8-2470-7000-8000-00000000012a', '019589c7-6508-7000-8000-0000000000b3', 'title,list', NULL, 0, 29339, 'Lemon tart', NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 55, '019589c8-3028-7000-8000-00000000013b', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, '019589c8-2470-7000-8000-00000000012a', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 29839, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 4, '019589c8-3028-7000-8000-000000000132', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, '019589c8-2470-7000-8000-00000000012a', NULL, '', NULL, 0, 2032, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 5, '019589c8-3028-7000-8000-000000000134', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, '019589c8-2858-7000-8000-00000000012d', NULL, '', NULL, 0, 2532, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 6, '019589c8-3028-7000-8000-000000000136', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, '019589c8-2c40-7000-8000-000000000130', NULL, '', NULL, 0, 3032, NULL, NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 7, '019589c8-3028-7000-8000-000000000138', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, 'UPDATED', '019589c8-2470-7000-8000-00000000012a', NULL, 'title,list', NULL, 0, 3537, 'Lemon', NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 8, '019589c8-3028-7000-8000-00000000013a', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, NULL, NULL, '', NULL, 0, 4037, NULL, NULL, '{"by":"noting","about":{"ownerId":"019589c7-6120-7000-8000-0000000000ae","todoId":"019589c8-2470-7000-8000-00000000012a","listId":"019589c7-6508-7000-8000-0000000000b3","kind":"UPDATED"}}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 9, '019589c8-3028-7000-8000-00000000013c', '00000000-0000-4000-8000-000000000012', '019589c7-6120-7000-8000-0000000000af', 1741773353000, NULL, NULL, NULL, '', NULL, 0, 5257, NULL, '{"size":6,"request":"nm1La2sahwJXPpRQlRTC8D","elsewhere":{"019589c7-6120-7000-8000-0000000000ae":[51,55]}}', '{"by":"returning","digest":"preRgRTXmHaX-cLKJAQyV2","to":"019589c7-6120-7000-8000-0000000000af","before":{"title":"Lemon"},"spots":[{"id":"019589c8-2470-7000-8000-00000000012a","listId":null,"parentId":null,"position":16777216,"assignment":null},{"id":"019589c8-2858-7000-8000-00000000012d","listId":null,"parentId":"019589c8-2470-7000-8000-00000000012a","position":33554432,"assignment":null},{"id":"019589c8-2c40-7000-8000-000000000130","listId":null,"parentId":"019589c8-2858-7000-8000-00000000012d","position":50331648,"assignment":null}],"left":[],"about":{"ownerId":"019589c7-6120-7000-8000-0000000000ae","todoId":"019589c8-2470-7000-8000-00000000012a","listId":"019589c7-6508-7000-8000-0000000000b3","kind":null}}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 56, '019589c8-3410-7000-8000-00000000013f', '019589c8-3410-7000-8000-00000000013d', '019589c7-6120-7000-8000-0000000000ae', 1741773354000, 'CREATED', '019589c8-3410-7000-8000-00000000013e', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 30344, 'Mango', '{"size":1}', '{"by":"removing","digest":"dHn5Tq6AUA8-4jaHTX8PIA"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 57, '019589c8-37f8-7000-8000-000000000140', '00000000-0000-4000-8000-000000000013', '019589c7-6120-7000-8000-0000000000af', 1741773355000, 'UPDATED', '019589c8-3410-7000-8000-00000000013e', '019589c7-6508-7000-8000-0000000000b3', 'notes', NULL, 0, 30849, 'Mango', NULL, NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000af', 10, '019589c8-37f8-7000-8000-000000000141', '00000000-0000-4000-8000-000000000013', '019589c7-6120-7000-8000-0000000000af', 1741773355000, NULL, NULL, NULL, '', NULL, 0, 6003, NULL, '{"size":1,"request":"kPf-oanUbakc6i1CGupg41","elsewhere":{"019589c7-6120-7000-8000-0000000000ae":[57,57]}}', '{"by":"reverting","before":{"notes":""},"digest":"KepuFNaTdsdURoB2trfVJy","about":{"ownerId":"019589c7-6120-7000-8000-0000000000ae","todoId":"019589c8-3410-7000-8000-00000000013e","listId":"019589c7-6508-7000-8000-0000000000b3","kind":"UPDATED"}}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 58, '019589c8-3be0-7000-8000-000000000144', '019589c8-3be0-7000-8000-000000000142', '019589c7-6120-7000-8000-0000000000ae', 1741773356000, 'CREATED', '019589c8-3be0-7000-8000-000000000143', NULL, '', NULL, 0, 31357, 'Nutmeg 1', '{"size":1}', '{"by":"removing","digest":"IuZM_-Bjk8V0r33W8aSGaD"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 59, '019589c8-3fc8-7000-8000-000000000147', '019589c8-3fc8-7000-8000-000000000145', '019589c7-6120-7000-8000-0000000000ae', 1741773357000, 'CREATED', '019589c8-3fc8-7000-8000-000000000146', NULL, '', NULL, 0, 31865, 'Nutmeg 2', '{"size":1}', '{"by":"removing","digest":"zC9MCXcdi-27Tg2e0ygZCs"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 60, '019589c8-43b0-7000-8000-00000000014a', '019589c8-43b0-7000-8000-000000000148', '019589c7-6120-7000-8000-0000000000ae', 1741773358000, 'CREATED', '019589c8-43b0-7000-8000-000000000149', NULL, '', NULL, 0, 32373, 'Nutmeg 3', '{"size":1}', '{"by":"removing","digest":"Z-cBG7sdQceCeIE7igJxWx"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 61, '019589c8-4798-7000-8000-00000000014b', '00000000-0000-4000-8000-000000000014', '019589c7-6120-7000-8000-0000000000ae', 1741773359000, 'MOVED', '019589c8-43b0-7000-8000-000000000149', NULL, 'position', NULL, 0, 32965, 'Nutmeg 3', '{"size":1,"request":"m0L12h0kwWOQ5mgoMoBsrn"}', '{"by":"reverting","before":{"position":436207616},"digest":"8TB3eEys67mrzhrdFjbnIB"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 62, '019589c8-4b80-7000-8000-00000000014f', '00000000-0000-4000-8000-000000000015', '019589c7-6120-7000-8000-0000000000ae', 1741773360000, NULL, NULL, '019589c8-4b80-7000-8000-00000000014e', '', NULL, 0, 33465, NULL, NULL, '{"by":"removingList","name":"Pantry"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 63, '019589c8-4b80-7000-8000-000000000150', '00000000-0000-4000-8000-000000000015', '019589c7-6120-7000-8000-0000000000ae', 1741773360000, NULL, '019589c8-4b80-7000-8000-00000000014c', '019589c8-4b80-7000-8000-00000000014e', '', NULL, 0, 33965, NULL, NULL, '{"by":"removing","digest":"Tt08DV7UXFmz2mK2MnjG1j"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 64, '019589c8-4b80-7000-8000-000000000151', '00000000-0000-4000-8000-000000000015', '019589c7-6120-7000-8000-0000000000ae', 1741773360000, NULL, '019589c8-4b80-7000-8000-00000000014d', '019589c8-4b80-7000-8000-00000000014e', '', NULL, 0, 34465, NULL, NULL, '{"by":"removing","digest":"lNJe9igb0SsOsMrPUuD3EK"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 65, '019589c8-4b80-7000-8000-000000000152', '00000000-0000-4000-8000-000000000015', '019589c7-6120-7000-8000-0000000000ae', 1741773360000, 'IMPORTED', NULL, NULL, '', NULL, 0, 34965, NULL, '{"size":4,"request":"CEKewXp30g1awXSzOtjadH","outcome":{"format":"TODO_TXT","imported":2,"skipped":0,"warnings":[]}}', NULL);
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 66, '019589c8-4f68-7000-8000-000000000155', '019589c8-4f68-7000-8000-000000000153', '019589c7-6120-7000-8000-0000000000ae', 1741773361000, 'CREATED', '019589c8-4f68-7000-8000-000000000154', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 35470, 'Peach', '{"size":1}', '{"by":"removing","digest":"pKZ29nijtjrGQByukyTVd8"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 67, '019589c8-5350-7000-8000-000000000157', '00000000-0000-4000-8000-000000000016', '019589c7-6120-7000-8000-0000000000ae', 1741773362000, 'ASSIGNED', '019589c8-4f68-7000-8000-000000000154', '019589c7-6508-7000-8000-0000000000b3', 'assignee', NULL, 0, 36056, 'Peach', '{"size":1,"request":"cQ1cvTd83Ma8hJq7eNK7NE"}', '{"by":"reverting","before":{"assignment":null},"digest":"3SIvSt2_XbhqvJxEo0246D"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 68, '019589c8-5738-7000-8000-00000000015a', '019589c8-5738-7000-8000-000000000158', '019589c7-6120-7000-8000-0000000000ae', 1741773363000, 'CREATED', '019589c8-5738-7000-8000-000000000159', NULL, '', NULL, 0, 36562, 'Quince', '{"size":1}', '{"by":"removing","digest":"H5-atfallw5J6tRGiTBWto"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 69, '019589c8-5b20-7000-8000-00000000015c', '019589c8-5b20-7000-8000-00000000015b', '019589c7-6120-7000-8000-0000000000ae', 1741773364000, 'UPDATED', '019589c8-5738-7000-8000-000000000159', NULL, 'reminders', NULL, 0, 37145, 'Quince', '{"size":1}', '{"by":"reverting","before":{"facets":null},"digest":"TDZ7EywANBQOk1mfIYorqV"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 70, '019589c8-5f08-7000-8000-00000000015d', '00000000-0000-4000-8000-000000000017', '019589c7-6120-7000-8000-0000000000ae', 1741773365000, 'UPDATED', '019589c8-5738-7000-8000-000000000159', NULL, 'reminders', NULL, 0, 37782, 'Quince', '{"size":1,"request":"t34uzit1jlSUOrBwqqHcIZ"}', '{"by":"reverting","before":{"facets":{"reminders":{"019589c7-6120-7000-8000-0000000000ae":[5]}}},"digest":"Bc0B7-2qhMxh8uOPcehMlh"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 71, '019589c8-62f0-7000-8000-000000000160', '019589c8-62f0-7000-8000-00000000015e', '019589c7-6120-7000-8000-0000000000ae', 1741773366000, 'CREATED', '019589c8-62f0-7000-8000-00000000015f', NULL, '', NULL, 0, 38288, 'Raisin', '{"size":1}', '{"by":"removing","digest":"NBnWo63Z7oKjb-7FMcudk3"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 72, '019589c8-66d8-7000-8000-000000000161', '00000000-0000-4000-8000-000000000018', '019589c7-6120-7000-8000-0000000000ae', 1741773367000, 'COMPLETED', '019589c8-62f0-7000-8000-00000000015f', NULL, 'completed', NULL, 1, 38876, 'Raisin', '{"size":1,"request":"Vw-tLbo8L59pwhYYAOIp46"}', '{"by":"reverting","before":{"completedAt":null},"digest":"RWs52SQpfKH7TR_8gtYngE"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 73, '019589c8-6ac0-7000-8000-000000000163', '019589c8-6ac0-7000-8000-000000000162', '019589c7-6120-7000-8000-0000000000ae', 1741773368000, 'UNDONE', '019589c8-62f0-7000-8000-00000000015f', NULL, 'completed', NULL, 0, 39473, 'Raisin', '{"size":1,"isUndo":true}', '{"by":"reverting","before":{"completedAt":1741773367000},"digest":"HY_GzrH5TGMm1tVIPSWPyy"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 74, '019589c8-6ea8-7000-8000-000000000166', '019589c8-6ea8-7000-8000-000000000164', '019589c7-6120-7000-8000-0000000000ae', 1741773369000, 'CREATED', '019589c8-6ea8-7000-8000-000000000165', NULL, '', NULL, 0, 39977, 'Sloe', '{"size":1}', '{"by":"removing","digest":"1_f7B41MbO5BkWqekpqn5T"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 75, '019589c8-7290-7000-8000-000000000167', '00000000-0000-4000-8000-000000000019', '019589c7-6120-7000-8000-0000000000ae', 1741773370000, 'UPDATED', '019589c8-6ea8-7000-8000-000000000165', NULL, 'notes', NULL, 0, 40555, 'Sloe', '{"size":1,"request":"rQ8Dv1TwA6pu8ds-INfuBr"}', '{"by":"reverting","before":{"notes":""},"digest":"dewlBzTtQIywT5bprsc1tJ"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 76, '019589c8-7678-7000-8000-000000000169', '019589c8-7678-7000-8000-000000000168', '019589c7-6120-7000-8000-0000000000ae', 1741773371000, 'UPDATED', '019589c8-6ea8-7000-8000-000000000165', NULL, 'notes', NULL, 0, 41138, 'Sloe', '{"size":1}', '{"by":"reverting","before":{"notes":"First"},"digest":"8vCEi08rRosu9XFFsP-8Pl"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 1, '019589c8-7a60-7000-8000-00000000016f', '019589c8-7a60-7000-8000-00000000016d', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'CREATED', '019589c8-7a60-7000-8000-00000000016e', '019589c8-7a60-7000-8000-00000000016c', '', NULL, 0, 517, 'Register the move', '{"size":1}', '{"by":"removing","digest":"CnI6Io1gr30sYRTlr5Fgt7"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 2, '019589c8-7a60-7000-8000-000000000172', '019589c8-7a60-7000-8000-000000000170', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'CREATED', '019589c8-7a60-7000-8000-000000000171', '019589c8-7a60-7000-8000-00000000016c', '', NULL, 0, 1035, 'Collect the parcel', '{"size":1}', '{"by":"removing","digest":"WhnGuHW2S6TZyi-LbhqL96"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 3, '019589c8-7a60-7000-8000-000000000175', '019589c8-7a60-7000-8000-000000000173', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'CREATED', '019589c8-7a60-7000-8000-000000000174', '019589c8-7a60-7000-8000-00000000016c', '', NULL, 0, 1551, 'Return the books', '{"size":1}', '{"by":"removing","digest":"os-IP9O_vY4x7IgfgxaFp8"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 4, '019589c8-7a60-7000-8000-000000000178', '019589c8-7a60-7000-8000-000000000176', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'CREATED', '019589c8-7a60-7000-8000-000000000177', '019589c8-7a60-7000-8000-00000000016c', '', NULL, 0, 2063, 'Pay the fine', '{"size":1}', '{"by":"removing","digest":"qnKNyfv5Ad43Zp3xvSseOa"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 5, '019589c8-7a60-7000-8000-00000000017a', '019589c8-7a60-7000-8000-000000000179', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'UPDATED', '019589c8-7a60-7000-8000-000000000171', '019589c8-7a60-7000-8000-00000000016c', 'title', NULL, 0, 2675, 'Collect both parcels', '{"size":1}', '{"by":"reverting","before":{"title":"Collect the parcel"},"digest":"-q1wH54yMpkUQIL2MrXqFw"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 6, '019589c8-7a60-7000-8000-00000000017d', '019589c8-7a60-7000-8000-00000000017b', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'CREATED', '019589c8-7a60-7000-8000-00000000017c', '019589c8-7a60-7000-8000-00000000016c', '', NULL, 0, 3179, 'Vote', '{"size":1}', '{"by":"removing","digest":"-YLrxZEshfIXAQZ3a1rEbw"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 7, '019589c8-7a60-7000-8000-000000000180', '019589c8-7a60-7000-8000-00000000017e', '019589c7-6120-7000-8000-0000000000b0', 1741773372000, 'DELETED', '019589c8-7a60-7000-8000-000000000174', '019589c8-7a60-7000-8000-00000000016c', '', NULL, 0, 3695, 'Return the books', '{"size":1}', '{"by":"restoring","deletionId":"019589c8-7a60-7000-8000-00000000017f"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 8, '019589c8-7e48-7000-8000-000000000183', '019589c8-7e48-7000-8000-000000000181', '019589c7-6120-7000-8000-0000000000b0', 1741773373000, 'DELETED', '019589c8-7a60-7000-8000-000000000177', '019589c8-7a60-7000-8000-00000000016c', '', NULL, 0, 4207, 'Pay the fine', '{"size":1}', '{"by":"restoring","deletionId":"019589c8-7e48-7000-8000-000000000182"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000b0', 9, '019589c8-8230-7000-8000-000000000186', '019589c8-8230-7000-8000-000000000184', '019589c7-6120-7000-8000-0000000000b0', 1741773374000, 'CREATED', '019589c8-8230-7000-8000-000000000185', '019589c8-7a60-7000-8000-00000000016c', '', NULL, 0, 4722, 'Made in the app', '{"size":1}', '{"by":"removing","digest":"FeEM6idy_-k6IzBOgaeIln"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 77, '019589c8-b8e0-7000-8000-00000000018d', '019589c8-b8e0-7000-8000-00000000018b', '019589c7-6120-7000-8000-0000000000ae', 1741773388000, 'CREATED', '019589c8-b8e0-7000-8000-00000000018c', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 41654, 'Call the dentist', '{"size":1}', '{"by":"removing","digest":"7DELgq-deBRuMQT43UJYMw"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 78, '019589c8-bcc8-7000-8000-00000000018f', '019589c8-bcc8-7000-8000-00000000018e', '019589c7-6120-7000-8000-0000000000ae', 1741773389000, 'UPDATED', '019589c8-b8e0-7000-8000-00000000018c', '019589c7-6508-7000-8000-0000000000b3', 'reminders', NULL, 0, 42247, 'Call the dentist', '{"size":1}', '{"by":"reverting","before":{"facets":null},"digest":"99H0t5VYM3c6prJt_pcujG"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 79, '019589c8-c0b0-7000-8000-000000000192', '019589c8-c0b0-7000-8000-000000000190', '019589c7-6120-7000-8000-0000000000ae', 1741773390000, 'CREATED', '019589c8-c0b0-7000-8000-000000000191', '019589c7-6508-7000-8000-0000000000b3', '', NULL, 0, 42759, 'Feed the cat', '{"size":1}', '{"by":"removing","digest":"SU9hpEDFzJ-t-lu4y6KqPE"}');
INSERT INTO public.todo_journal VALUES ('019589c7-6120-7000-8000-0000000000ae', 80, '019589c8-c498-7000-8000-000000000194', '019589c8-c498-7000-8000-000000000193', '019589c7-6120-7000-8000-0000000000ae', 1741773391000, 'UPDATED', '019589c8-c0b0-7000-8000-000000000191', '019589c7-6508-7000-8000-0000000000b3', 'reminders', NULL, 0, 43348, 'Feed the cat', '{"size":1}', '{"by":"reverting","before":{"facets":null},"digest":"99H0t5VYM3c6prJt_pcujG"}');


--
-- Data for Name: todo_journal_heads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todo_journal_heads VALUES ('019589c7-6120-7000-8000-0000000000b0', 9, '019589c8-8230-7000-8000-000000000186', 4722);
INSERT INTO public.todo_journal_heads VALUES ('019589c7-6120-7000-8000-0000000000ae', 80, '019589c8-c498-7000-8000-000000000194', 43348);
INSERT INTO public.todo_journal_heads VALUES ('0195225f-d260-7000-8000-000000000002', 35, '01952281-72c6-7000-8000-000000000062', 20099);
INSERT INTO public.todo_journal_heads VALUES ('01952260-bcc0-7000-8000-000000000003', 1, '01952282-6208-7000-8000-000000000065', 521);
INSERT INTO public.todo_journal_heads VALUES ('019589c7-6120-7000-8000-0000000000af', 10, '019589c8-37f8-7000-8000-000000000141', 6003);


--
-- Data for Name: todo_lists; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todo_lists VALUES ('0195225f-d260-7000-8000-000000000002', '01952261-ac02-7000-8000-000000000007', 'Home');
INSERT INTO public.todo_lists VALUES ('0195225f-d260-7000-8000-000000000002', '01952262-9b44-7000-8000-000000000009', 'Путешествия ✈️');
INSERT INTO public.todo_lists VALUES ('0195225f-d260-7000-8000-000000000002', '01952264-79c8-7000-8000-00000000000d', 'Empty');
INSERT INTO public.todo_lists VALUES ('0195225f-d260-7000-8000-000000000002', '0195227d-b5be-7000-8000-000000000054', 'Garage');
INSERT INTO public.todo_lists VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-6508-7000-8000-0000000000b3', 'Household');
INSERT INTO public.todo_lists VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-4b80-7000-8000-00000000014e', 'Pantry');
INSERT INTO public.todo_lists VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7a60-7000-8000-00000000016c', 'Errands');


--
-- Data for Name: todo_tags; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todo_tags VALUES ('0195225f-d260-7000-8000-000000000002', 'Money', 1, 1);
INSERT INTO public.todo_tags VALUES ('0195225f-d260-7000-8000-000000000002', 'Flat 🏠', 1, 1);
INSERT INTO public.todo_tags VALUES ('0195225f-d260-7000-8000-000000000002', 'routine', 6, 6);
INSERT INTO public.todo_tags VALUES ('0195225f-d260-7000-8000-000000000002', 'money', 1, 1);
INSERT INTO public.todo_tags VALUES ('0195225f-d260-7000-8000-000000000002', 'outside', 1, 1);
INSERT INTO public.todo_tags VALUES ('01952260-bcc0-7000-8000-000000000003', 'Money', 1, 1);
INSERT INTO public.todo_tags VALUES ('019589c7-6120-7000-8000-0000000000ae', 'Fruit', 2, 2);
INSERT INTO public.todo_tags VALUES ('019589c7-6120-7000-8000-0000000000ae', 'Hazel', 2, 2);
INSERT INTO public.todo_tags VALUES ('019589c7-6120-7000-8000-0000000000ae', 'Renamed', 2, 2);
INSERT INTO public.todo_tags VALUES ('019589c7-6120-7000-8000-0000000000ae', 'shop', 1, 1);
INSERT INTO public.todo_tags VALUES ('019589c7-6120-7000-8000-0000000000b0', 'Errands', 3, 3);


--
-- Data for Name: todos; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952265-690a-7000-8000-00000000000f', 16777216, 0, 1, 1740686400000, '2025-02-28 09:00 Pacific/Auckland', '{"rule":"FREQ=MONTHLY","from":"DUE_DATE","anchorDay":31,"completions":1}', '01952261-ac02-7000-8000-000000000007', NULL, NULL, NULL, 2, 1740038826250, 1740038887500, '["Money","Flat 🏠"]', '
money
flat 🏠
', 'Pay the rent', 'pay the rent
by transfer, "on time".
	it''s c:\rent; 100%', 'By transfer, "on time".
	It''s C:\rent; 100%', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952267-478e-7000-8000-000000000014', 33554432, 4, 0, 1740268800000, '2025-02-23', '{"rule":"FREQ=DAILY;INTERVAL=3","from":"COMPLETION","anchorDay":20,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740038948750, 1740039010000, '["routine"]', '
routine
', 'Water the plants', 'water the plants
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952269-2612-7000-8000-000000000019', 50331648, 4, 0, 1741219200000, '2025-03-06', '{"rule":"FREQ=WEEKLY;BYDAY=MO,TH;WKST=SU","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039071250, 1740039132500, '["routine"]', '
routine
', 'Take out the bins', 'take out the bins
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195226b-0496-7000-8000-00000000001e', 67108864, 4, 0, 1743120000000, '2025-03-28', '{"rule":"FREQ=MONTHLY;BYDAY=-1FR;UNTIL=20261231","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039193750, 1740039255000, '["routine"]', '
routine
', 'Send the invoices', 'send the invoices
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195226c-e31a-7000-8000-000000000023', 83886080, 4, 0, 1743465600000, '2025-04-01', '{"rule":"FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039316250, 1740039377500, '["routine"]', '
routine
', 'Check the backups', 'check the backups
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195226e-c19e-7000-8000-000000000028', 100663296, 4, 0, 1753920000000, '2025-07-31', '{"rule":"FREQ=YEARLY;BYMONTH=7;BYMONTHDAY=31","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039438750, 1740039500000, '["routine"]', '
routine
', 'File the taxes', 'file the taxes
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952270-a022-7000-8000-00000000002d', 117440512, 4, 0, 1741564800000, '2025-03-10', '{"rule":"FREQ=WEEKLY;COUNT=2","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039561250, 1740039622500, '["routine"]', '
routine
', 'Physiotherapy', 'physiotherapy
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952272-7ea6-7000-8000-000000000032', 134217728, 1, 0, 1741910400000, '2025-03-14', NULL, '01952262-9b44-7000-8000-000000000009', NULL, NULL, NULL, 1, 1740039683750, 1740039683750, NULL, NULL, 'Plan the trip', 'plan the trip
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952273-6de8-7000-8000-000000000035', 150994944, 2, 2, 1740039745000, NULL, NULL, '01952262-9b44-7000-8000-000000000009', '01952272-7ea6-7000-8000-000000000032', NULL, NULL, 1, 1740039745000, 1740039745000, '["money"]', '
money
', 'Book the hôtel', 'book the hotel
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952275-4c6c-7000-8000-00000000003b', 184549376, 3, 2, 1740039867500, NULL, NULL, NULL, '01952273-6de8-7000-8000-000000000035', 1740039928750, NULL, 2, 1740039867500, 1740039928750, NULL, NULL, 'Compare prices', 'compare prices
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952277-2af0-7000-8000-000000000040', 201326592, 4, 1, 1741917600000, '2025-03-13 22:00 America/New_York', NULL, NULL, NULL, NULL, NULL, 1, 1740039990000, 1740039990000, NULL, NULL, 'Call New York', 'call new york
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952278-1a32-7000-8000-000000000043', 218103808, 4, 1, 1743298200000, '2025-03-30 02:30 Europe/Berlin', NULL, NULL, NULL, NULL, NULL, 1, 1740040051250, 1740040051250, NULL, NULL, 'In the hour that is skipped', 'in the hour that is skipped
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', 'f47ac10b-58cc-4372-a567-0e02b2c3d479', 234881024, 4, 2, 1740040112500, NULL, NULL, NULL, NULL, NULL, NULL, 1, 1740040112500, 1740040112500, NULL, NULL, '=SUM(A1), with an id of its own', '=sum(a1), with an id of its own
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195227d-b5be-7000-8000-000000000052', 285212672, 0, 0, 1742428800000, '2025-03-20', NULL, '0195227d-b5be-7000-8000-000000000054', NULL, NULL, 'a135ZxWRiMgtknBUPQqBOI', 1, 1738364400000, 1740040418750, '["outside"]', '
outside
', 'Fix the bike', 'fix the bike
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195227d-b5be-7000-8000-000000000053', 301989888, 4, 2, 1738450800000, NULL, NULL, NULL, NULL, 1739142000000, 'SyBRZEzu_6m7xe6f9qB4ZW', 1, 1738450800000, 1740040418750, NULL, NULL, 'Buy a pump', 'buy a pump
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195227e-a500-7000-8000-00000000005a', 318767104, 0, 1, 1748775600000, '2025-06-01 12:00 Europe/London', NULL, NULL, NULL, NULL, 'A-yfH3cfAkH-HygXVkNljy', 1, 1740040480000, 1740040480000, NULL, NULL, 'Renew the passport', 'renew the passport
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952279-f8b6-7000-8000-000000000048', 0, 4, 2, 1740040173750, NULL, NULL, NULL, NULL, NULL, NULL, 3, 1740040173750, 1740040541250, NULL, NULL, 'Outlive a list', 'outlive a list
creme brulee in lodz', 'Crème brûlée in Łódź', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952274-5d2a-7000-8000-000000000038', 142606336, 4, 1, 1741908600000, '2025-03-14 00:30 Europe/Berlin', NULL, NULL, '01952272-7ea6-7000-8000-000000000032', NULL, NULL, 2, 1740039806250, 1740040602500, NULL, NULL, '申请签证', '申请签证
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195227b-d73a-7000-8000-00000000004d', 25165824, 4, 0, 1739923200000, '2025-02-19', NULL, '01952261-ac02-7000-8000-000000000007', NULL, 1740040357500, NULL, 3, 1740040296250, 1740040663750, NULL, NULL, 'Buy milk', 'buy milk
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('01952260-bcc0-7000-8000-000000000003', '01952282-6208-7000-8000-000000000064', 16777216, 4, 1, 1741906800000, '2025-03-14 08:00 Asia/Tokyo', NULL, NULL, NULL, NULL, NULL, 1, 1740040725000, 1740040725000, '["Money"]', '
money
', 'Купить хлеб', 'купить хлеб
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-9fa0-7000-8000-0000000000cc', 16777216, 4, 2, 1741773316000, NULL, NULL, NULL, NULL, NULL, NULL, 1, 1741773316000, 1741773316000, NULL, NULL, 'Bystander', 'bystander
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-a388-7000-8000-0000000000ce', 33554432, 1, 0, 1740960000000, '2025-03-03', '{"rule":"FREQ=WEEKLY","from":"DUE_DATE","anchorDay":3,"completions":0}', '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 1, 1741773317000, 1741773317000, '["Fruit"]', '
fruit
', 'Apple', 'apple
uni 🍎', 'Ünï 🍎', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-a770-7000-8000-0000000000d0', 50331648, 4, 1, 1741852800000, '2025-03-13 09:00 Europe/Amsterdam', NULL, NULL, NULL, NULL, NULL, 1, 1741773318000, 1741773318000, NULL, NULL, 'Banana', 'banana
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-ab58-7000-8000-0000000000d3', 67108864, 1, 0, 1740960000000, '2025-03-03', '{"rule":"FREQ=WEEKLY","from":"DUE_DATE","anchorDay":3,"completions":0}', '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 2, 1741773319000, 1741773320000, '["Fruit"]', '
fruit
', 'Cherry pie', 'cherry pie
uni 🍎', 'Ünï 🍎', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-b328-7000-8000-0000000000d7', 83886080, 1, 2, 1741773321000, NULL, NULL, NULL, NULL, NULL, NULL, 2, 1741773321000, 1741773322000, NULL, NULL, 'Damson', 'damson
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-bee0-7000-8000-0000000000de', 117440512, 4, 2, 1741773324000, NULL, NULL, NULL, '019589c7-baf8-7000-8000-0000000000db', 1741773326000, NULL, 2, 1741773324000, 1741773326000, NULL, NULL, 'Elder child', 'elder child
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-c2c8-7000-8000-0000000000e1', 134217728, 4, 2, 1741773325000, NULL, NULL, NULL, '019589c7-bee0-7000-8000-0000000000de', 1741773326000, NULL, 2, 1741773325000, 1741773326000, NULL, NULL, 'Elder grandchild', 'elder grandchild
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-baf8-7000-8000-0000000000db', 100663296, 4, 2, 1741773323000, NULL, NULL, NULL, NULL, 1741773326000, NULL, 2, 1741773323000, 1741773326000, NULL, NULL, 'Elder', 'elder
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-ce80-7000-8000-0000000000ea', 167772160, 4, 0, 1742083200000, '2025-03-16', NULL, '019589c7-6508-7000-8000-0000000000b3', '019589c7-ca98-7000-8000-0000000000e7', NULL, NULL, 2, 1741773328000, 1741773331000, NULL, NULL, 'Fig child', 'fig child
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-d268-7000-8000-0000000000ed', 184549376, 4, 0, 1742083200000, '2025-03-16', NULL, '019589c7-6508-7000-8000-0000000000b3', '019589c7-ce80-7000-8000-0000000000ea', NULL, NULL, 2, 1741773329000, 1741773331000, NULL, NULL, 'Fig grandchild', 'fig grandchild
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-ca98-7000-8000-0000000000e7', 150994944, 4, 0, 1742169600000, '2025-03-17', '{"rule":"FREQ=WEEKLY","from":"DUE_DATE","anchorDay":3,"completions":2}', '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 3, 1741773327000, 1741773331000, NULL, NULL, 'Fig', 'fig
', '', '019589c7-6120-7000-8000-0000000000ae 019589c7-6120-7000-8000-0000000000af 019589c7-6120-7000-8000-0000000000ae', NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-de20-7000-8000-0000000000f6', 201326592, 4, 2, 1741773332000, NULL, NULL, NULL, NULL, NULL, NULL, 3, 1741773332000, 1741773334000, NULL, NULL, 'Grape', 'grape
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-e9d8-7000-8000-0000000000fc', 218103808, 0, 2, 1741773335000, NULL, NULL, '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 2, 1741773335000, 1741773337000, '["Hazel"]', '
hazel
', 'Hazel 1', 'hazel 1
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-edc0-7000-8000-0000000000ff', 234881024, 0, 2, 1741773336000, NULL, NULL, '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 2, 1741773336000, 1741773337000, '["Hazel"]', '
hazel
', 'Hazel 2', 'hazel 2
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-f590-7000-8000-000000000104', 251658240, 4, 2, 1741773338000, NULL, NULL, NULL, NULL, NULL, NULL, 2, 1741773338000, 1741773340000, '["Renamed"]', '
renamed
', 'Iceberg 1', 'iceberg 1
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c7-f978-7000-8000-000000000107', 268435456, 4, 2, 1741773339000, NULL, NULL, NULL, NULL, NULL, NULL, 2, 1741773339000, 1741773340000, '["Renamed"]', '
renamed
', 'Iceberg 2', 'iceberg 2
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-10e8-7000-8000-000000000119', 285212672, 4, 2, 1741773345000, NULL, NULL, NULL, NULL, NULL, NULL, 2, 1741773345000, 1741773349000, NULL, NULL, 'Kiwi', 'kiwi
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-14d0-7000-8000-00000000011c', 301989888, 4, 2, 1741773346000, NULL, NULL, NULL, '019589c8-10e8-7000-8000-000000000119', NULL, NULL, 2, 1741773346000, 1741773349000, NULL, NULL, 'Kiwi child', 'kiwi child
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-18b8-7000-8000-00000000011f', 318767104, 4, 2, 1741773347000, NULL, NULL, NULL, '019589c8-14d0-7000-8000-00000000011c', NULL, NULL, 2, 1741773347000, 1741773349000, NULL, NULL, 'Kiwi grandchild', 'kiwi grandchild
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-2470-7000-8000-00000000012a', 335544320, 4, 2, 1741773350000, NULL, NULL, '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 2, 1741773350000, 1741773353000, NULL, NULL, 'Lemon tart', 'lemon tart
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-2858-7000-8000-00000000012d', 352321536, 4, 2, 1741773351000, NULL, NULL, '019589c7-6508-7000-8000-0000000000b3', '019589c8-2470-7000-8000-00000000012a', NULL, NULL, 2, 1741773351000, 1741773353000, NULL, NULL, 'Lemon child', 'lemon child
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-2c40-7000-8000-000000000130', 369098752, 4, 2, 1741773352000, NULL, NULL, '019589c7-6508-7000-8000-0000000000b3', '019589c8-2858-7000-8000-00000000012d', NULL, NULL, 2, 1741773352000, 1741773353000, NULL, NULL, 'Lemon grandchild', 'lemon grandchild
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-3410-7000-8000-00000000013e', 385875968, 4, 2, 1741773354000, NULL, NULL, '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 2, 1741773354000, 1741773355000, NULL, NULL, 'Mango', 'mango
ripe', 'Ripe', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-3be0-7000-8000-000000000143', 402653184, 4, 2, 1741773356000, NULL, NULL, NULL, NULL, NULL, NULL, 1, 1741773356000, 1741773356000, NULL, NULL, 'Nutmeg 1', 'nutmeg 1
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-3fc8-7000-8000-000000000146', 419430400, 4, 2, 1741773357000, NULL, NULL, NULL, NULL, NULL, NULL, 1, 1741773357000, 1741773357000, NULL, NULL, 'Nutmeg 2', 'nutmeg 2
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-43b0-7000-8000-000000000149', 411041792, 4, 2, 1741773358000, NULL, NULL, NULL, NULL, NULL, NULL, 2, 1741773358000, 1741773359000, NULL, NULL, 'Nutmeg 3', 'nutmeg 3
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-4b80-7000-8000-00000000014c', 436207616, 0, 2, 1741773360000, NULL, NULL, '019589c8-4b80-7000-8000-00000000014e', NULL, NULL, 'lxlsFtAwvCl3jZeemqHBME', 1, 1741773360000, 1741773360000, '["shop"]', '
shop
', 'Olive oil', 'olive oil
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-4b80-7000-8000-00000000014d', 452984832, 4, 2, 1741773360000, NULL, NULL, '019589c8-4b80-7000-8000-00000000014e', NULL, 1740783600000, 'X_eO7d5b8o-iMEsM8znDWq', 1, 1741773360000, 1741773360000, NULL, NULL, 'Olive bread', 'olive bread
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-4f68-7000-8000-000000000154', 469762048, 4, 2, 1741773361000, NULL, NULL, '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 2, 1741773361000, 1741773362000, NULL, NULL, 'Peach', 'peach
', '', '019589c7-6120-7000-8000-0000000000af 019589c7-6120-7000-8000-0000000000af', NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-8230-7000-8000-000000000185', 100663296, 4, 2, 1741773374000, NULL, NULL, '019589c8-7a60-7000-8000-00000000016c', NULL, NULL, NULL, 1, 1741773374000, 1741773374000, NULL, NULL, 'Made in the app', 'made in the app
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-5738-7000-8000-000000000159', 486539264, 4, 1, 1743501600000, '2025-04-01 12:00 Europe/Amsterdam', NULL, NULL, NULL, NULL, NULL, 3, 1741773363000, 1741773365000, NULL, NULL, 'Quince', 'quince
', '', NULL, '{"reminders":{"019589c7-6120-7000-8000-0000000000ae":[0,60]}}');
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-62f0-7000-8000-00000000015f', 503316480, 4, 2, 1741773366000, NULL, NULL, NULL, NULL, NULL, NULL, 3, 1741773366000, 1741773368000, NULL, NULL, 'Raisin', 'raisin
', '', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-6ea8-7000-8000-000000000165', 520093696, 4, 2, 1741773369000, NULL, NULL, NULL, NULL, NULL, NULL, 3, 1741773369000, 1741773371000, NULL, NULL, 'Sloe', 'sloe
second', 'Second', NULL, NULL);
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7a60-7000-8000-00000000016e', 16777216, 4, 1, 1746093600000, '2025-05-01 12:00 Europe/Amsterdam', NULL, '019589c8-7a60-7000-8000-00000000016c', NULL, NULL, NULL, 1, 1741773372000, 1741773372000, '["Errands"]', '
errands
', 'Register the move', 'register the move
', '', NULL, '{"reminders":{"019589c7-6120-7000-8000-0000000000b0":[15]}}');
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7a60-7000-8000-000000000171', 33554432, 4, 1, 1746093600000, '2025-05-01 12:00 Europe/Amsterdam', NULL, '019589c8-7a60-7000-8000-00000000016c', NULL, NULL, NULL, 2, 1741773372000, 1741773372000, '["Errands"]', '
errands
', 'Collect both parcels', 'collect both parcels
', '', NULL, '{"reminders":{"019589c7-6120-7000-8000-0000000000b0":[15]}}');
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000b0', '019589c8-7a60-7000-8000-00000000017c', 83886080, 4, 1, 1746093600000, '2025-05-01 12:00 Europe/Amsterdam', NULL, '019589c8-7a60-7000-8000-00000000016c', NULL, NULL, NULL, 1, 1741773372000, 1741773372000, '["Errands"]', '
errands
', 'Vote', 'vote
', '', NULL, '{"reminders":{"019589c7-6120-7000-8000-0000000000b0":[15]}}');
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-b8e0-7000-8000-00000000018c', 536870912, 4, 1, 1741777200000, '2025-03-12 12:00 Europe/Amsterdam', NULL, '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 2, 1741773388000, 1741773389000, NULL, NULL, 'Call the dentist', 'call the dentist
', '', NULL, '{"reminders":{"019589c7-6120-7000-8000-0000000000ae":[0,30]}}');
INSERT INTO public.todos VALUES ('019589c7-6120-7000-8000-0000000000ae', '019589c8-c0b0-7000-8000-000000000191', 553648128, 4, 1, 1741798800000, '2025-03-12 18:00 Europe/Amsterdam', NULL, '019589c7-6508-7000-8000-0000000000b3', NULL, NULL, NULL, 2, 1741773390000, 1741773391000, NULL, NULL, 'Feed the cat', 'feed the cat
', '', NULL, '{"reminders":{"019589c7-6120-7000-8000-0000000000ae":[0,30]}}');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('0195225e-e800-7000-8000-000000000001', 'admin', 'admin', '$argon2id$v=19$m=19456,t=2,p=1$kV0TFZ39REaVJLcfcq0h6w$1fFz8gxR/FDlqqO/NwwL+zxiQKhEsmVzWQWAqpu3ZlY', NULL, NULL, 'ADMIN', 'UTC', 1740038400000);
INSERT INTO public.users VALUES ('0195225f-d260-7000-8000-000000000002', 'Ada', 'ada', '$argon2id$v=19$m=19456,t=2,p=1$A0JJ2tVUNxyX6JPL4Q8QLw$bc8y1TZwuSy0PGPl9pv6YWotzL0jGovj29s8Z4Ay7l4', 'Ada Lovelace', 36, 'MEMBER', 'Europe/Berlin', 1740038460000);
INSERT INTO public.users VALUES ('01952260-bcc0-7000-8000-000000000003', 'Женя', 'женя', '$argon2id$v=19$m=19456,t=2,p=1$eW9JugZPR2MRwXT3sDtxKA$cix8pS8+P3tkp5XPbiUWurks1IxlJY63hnyDQGM0p94', '王小明', 0, 'MEMBER', 'Asia/Tokyo', 1740038520000);
INSERT INTO public.users VALUES ('01952260-bcc0-7000-8000-000000000004', 'grace', 'grace', '$argon2id$v=19$m=19456,t=2,p=1$zP2WqyPaJeJ+gsg7SOBhXw$CrFyhB6jG2hyouapXGG14YuqOyfc/rMVn4vNiGQrW6Y', NULL, NULL, 'ADMIN', 'UTC', 1740038520000);
INSERT INTO public.users VALUES ('01952260-bcc0-7000-8000-000000000005', 'locked', 'locked', '$argon2id$v=19$m=19456,t=2,p=1$LT65gn5vuWLIn5+lItjY5A$Me7sauytNNoCS9l78vKngNlJfqREgABjrKO6X7hpP+s', NULL, NULL, 'MEMBER', 'UTC', 1740038520000);
INSERT INTO public.users VALUES ('019589c7-6120-7000-8000-0000000000ad', 'newcomer', 'newcomer', '$argon2id$v=19$m=19456,t=2,p=1$tCPQ/WlXZF6XsK8nOod2ug$A+LhVgdsWpiS1258mvQQdD4Nf0Zc/toOhy4E9ycJFtM', NULL, NULL, 'MEMBER', 'UTC', 1741773300000);
INSERT INTO public.users VALUES ('019589c7-6120-7000-8000-0000000000ae', 'olga', 'olga', '$argon2id$v=19$m=19456,t=2,p=1$hRyI1dCCPSpnbSIkcaQcdA$OH2BkScFhwmY4O71Q6qOq2d/9CzCFfivIN4oe58U+Zg', NULL, NULL, 'MEMBER', 'Europe/Amsterdam', 1741773300000);
INSERT INTO public.users VALUES ('019589c7-6120-7000-8000-0000000000af', 'piet', 'piet', '$argon2id$v=19$m=19456,t=2,p=1$M4p58qUUMLxWNNK+remflA$gzXIxbL0PUvQ5OZxMAR0fjDLvgC19YO2s6Nay+Ileu0', NULL, NULL, 'MEMBER', 'Europe/Amsterdam', 1741773300000);
INSERT INTO public.users VALUES ('019589c7-6120-7000-8000-0000000000b0', 'dave', 'dave', '$argon2id$v=19$m=19456,t=2,p=1$JDnSjIJJA6sJF4EDCGtIGg$nX72ZzN0YEdn/emNCahUNzN9/C6u1WpblC4j90lyDX0', NULL, NULL, 'MEMBER', 'Europe/Amsterdam', 1741773300000);
INSERT INTO public.users VALUES ('019589c7-6120-7000-8000-0000000000b1', 'quinn', 'quinn', '$argon2id$v=19$m=19456,t=2,p=1$AmOqYgQWIbipU2w+zfCjjA$W7CWtiikAF5SXwKfRiXMRf3H4/cXg6JQV7+Xvp8NApk', NULL, NULL, 'MEMBER', 'Europe/Amsterdam', 1741773300000);


--
-- Name: strata_migrations_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.strata_migrations_id_seq', 19, true);


--
-- Name: caldav_objects PK_0061973f79f54469a2da0a14b04; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.caldav_objects
    ADD CONSTRAINT "PK_0061973f79f54469a2da0a14b04" PRIMARY KEY (todo_id);


--
-- Name: notification_deliveries PK_050bb551589c2ef87ca596b38f1; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notification_deliveries
    ADD CONSTRAINT "PK_050bb551589c2ef87ca596b38f1" PRIMARY KEY (owner_id, notification_id, channel_id);


--
-- Name: todo_deletions PK_0cac9802328b0ae1eb1e3449190; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_deletions
    ADD CONSTRAINT "PK_0cac9802328b0ae1eb1e3449190" PRIMARY KEY (owner_id, id);


--
-- Name: api_tokens PK_126fb59cfea327c7ac7e069ada3; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT "PK_126fb59cfea327c7ac7e069ada3" PRIMARY KEY (owner_id, id);


--
-- Name: notification_failures PK_1674057bed2cb010275f80d512f; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notification_failures
    ADD CONSTRAINT "PK_1674057bed2cb010275f80d512f" PRIMARY KEY (owner_id);


--
-- Name: leaderboard_absences PK_19c44b05d1184b377e2bc2f17a0; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.leaderboard_absences
    ADD CONSTRAINT "PK_19c44b05d1184b377e2bc2f17a0" PRIMARY KEY (owner_id);


--
-- Name: deleted_todos PK_1e9ad866e3bcee56cc2c15d56a7; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deleted_todos
    ADD CONSTRAINT "PK_1e9ad866e3bcee56cc2c15d56a7" PRIMARY KEY (owner_id, deletion_id, rank);


--
-- Name: notification_channels PK_21513aa0fb1309796a61a6145fe; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notification_channels
    ADD CONSTRAINT "PK_21513aa0fb1309796a61a6145fe" PRIMARY KEY (owner_id, id);


--
-- Name: attempts PK_2bcbc1b38c30d2173eef1a27759; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT "PK_2bcbc1b38c30d2173eef1a27759" PRIMARY KEY (owner_id, id);


--
-- Name: strata_migrations PK_3455af9788f7f46af21413753ca; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.strata_migrations
    ADD CONSTRAINT "PK_3455af9788f7f46af21413753ca" PRIMARY KEY (id);


--
-- Name: push_keys PK_37acc7cb35db3e8f9e80d81c110; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_keys
    ADD CONSTRAINT "PK_37acc7cb35db3e8f9e80d81c110" PRIMARY KEY (id);


--
-- Name: storage_usage PK_4785cce8d0e437946a6b59428fb; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.storage_usage
    ADD CONSTRAINT "PK_4785cce8d0e437946a6b59428fb" PRIMARY KEY (owner_id);


--
-- Name: todos PK_5cede803469d1fde8868fa3de8d; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todos
    ADD CONSTRAINT "PK_5cede803469d1fde8868fa3de8d" PRIMARY KEY (owner_id, id);


--
-- Name: enrolments PK_712649adb6a53faceb7ef02529f; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.enrolments
    ADD CONSTRAINT "PK_712649adb6a53faceb7ef02529f" PRIMARY KEY (owner_id, class_id);


--
-- Name: notifications PK_72aae7a6e9e858b0044eb0ecbce; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT "PK_72aae7a6e9e858b0044eb0ecbce" PRIMARY KEY (owner_id, id);


--
-- Name: todo_journal_heads PK_82bd095241c70c82f7948eb2631; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_journal_heads
    ADD CONSTRAINT "PK_82bd095241c70c82f7948eb2631" PRIMARY KEY (owner_id);


--
-- Name: checks PK_841cb8fce5c9060808de30bf436; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.checks
    ADD CONSTRAINT "PK_841cb8fce5c9060808de30bf436" PRIMARY KEY (owner_id, id);


--
-- Name: todo_lists PK_870920b42f46baa300407949d19; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_lists
    ADD CONSTRAINT "PK_870920b42f46baa300407949d19" PRIMARY KEY (owner_id, id);


--
-- Name: caldav_names PK_a1e5eafce7a39c462c4c0ce87b8; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.caldav_names
    ADD CONSTRAINT "PK_a1e5eafce7a39c462c4c0ce87b8" PRIMARY KEY (calendar, name);


--
-- Name: users PK_a3ffb1c0c8416b9fc6f907b7433; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT "PK_a3ffb1c0c8416b9fc6f907b7433" PRIMARY KEY (id);


--
-- Name: throttles PK_ab31fd445a44c7d03dc8a1348fb; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.throttles
    ADD CONSTRAINT "PK_ab31fd445a44c7d03dc8a1348fb" PRIMARY KEY (key);


--
-- Name: sessions PK_abaa9e068cdd390bc5210f79884; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT "PK_abaa9e068cdd390bc5210f79884" PRIMARY KEY (token_hash);


--
-- Name: caldav_calendars PK_ad9283e34aa3c264a302c8b5425; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.caldav_calendars
    ADD CONSTRAINT "PK_ad9283e34aa3c264a302c8b5425" PRIMARY KEY (user_id, calendar);


--
-- Name: challenges PK_bb30976d70e740764eb8821b2f7; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.challenges
    ADD CONSTRAINT "PK_bb30976d70e740764eb8821b2f7" PRIMARY KEY (owner_id, id);


--
-- Name: scores PK_c33f5d0a32cbbe7828a7c54e08f; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scores
    ADD CONSTRAINT "PK_c33f5d0a32cbbe7828a7c54e08f" PRIMARY KEY (owner_id);


--
-- Name: todo_tags PK_c41553d0a39800bd38f0d1d7ccf; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_tags
    ADD CONSTRAINT "PK_c41553d0a39800bd38f0d1d7ccf" PRIMARY KEY (owner_id, tag);


--
-- Name: games PK_c9b16b62917b5595af982d66337; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.games
    ADD CONSTRAINT "PK_c9b16b62917b5595af982d66337" PRIMARY KEY (id);


--
-- Name: practice_classes PK_d4551ccd48d2a1601d8d9311ea9; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.practice_classes
    ADD CONSTRAINT "PK_d4551ccd48d2a1601d8d9311ea9" PRIMARY KEY (id);


--
-- Name: todo_journal PK_d8e25a19bb348ca0a155c82ac7e; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_journal
    ADD CONSTRAINT "PK_d8e25a19bb348ca0a155c82ac7e" PRIMARY KEY (owner_id, number);


--
-- Name: reminder_timetable PK_e31f641670dbf16b5ebfb3360e8; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reminder_timetable
    ADD CONSTRAINT "PK_e31f641670dbf16b5ebfb3360e8" PRIMARY KEY (todo_id, recipient_id, minutes);


--
-- Name: knowledge PK_f6eac36cc3fc99ec37e3b4cdac4; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.knowledge
    ADD CONSTRAINT "PK_f6eac36cc3fc99ec37e3b4cdac4" PRIMARY KEY (owner_id);


--
-- Name: list_members PK_f814a47614220e55bbf79897d35; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.list_members
    ADD CONSTRAINT "PK_f814a47614220e55bbf79897d35" PRIMARY KEY (owner_id, list_id, user_id);


--
-- Name: api_tokens_hash; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX api_tokens_hash ON public.api_tokens USING btree (token_hash);


--
-- Name: attempts_by_challenge; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_by_challenge ON public.attempts USING btree (owner_id, challenge_id);


--
-- Name: caldav_names_todo; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX caldav_names_todo ON public.caldav_names USING btree (todo_id, calendar);


--
-- Name: caldav_objects_gone; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX caldav_objects_gone ON public.caldav_objects USING btree (todo_id, gone_at) WHERE (gone_at IS NOT NULL);


--
-- Name: caldav_objects_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX caldav_objects_owner ON public.caldav_objects USING btree (owner_id, waits_for);


--
-- Name: caldav_objects_uid; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX caldav_objects_uid ON public.caldav_objects USING btree (uid);


--
-- Name: challenges_answered; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX challenges_answered ON public.challenges USING btree (owner_id, answered, id);


--
-- Name: deleted_todos_by_todo; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deleted_todos_by_todo ON public.deleted_todos USING btree (todo_id);


--
-- Name: enrolments_by_class; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX enrolments_by_class ON public.enrolments USING btree (class_id);


--
-- Name: games_by_cross; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX games_by_cross ON public.games USING btree (cross_id, id);


--
-- Name: games_by_nought; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX games_by_nought ON public.games USING btree (nought_id, id);


--
-- Name: list_members_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX list_members_by_user ON public.list_members USING btree (user_id);


--
-- Name: notification_channels_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notification_channels_id ON public.notification_channels USING btree (id);


--
-- Name: notification_deliveries_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notification_deliveries_due ON public.notification_deliveries USING btree (next_at, notification_id);


--
-- Name: notifications_by_sender; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notifications_by_sender ON public.notifications USING btree (owner_id, sender_id, created_at) WHERE (sender_id IS NOT NULL);


--
-- Name: notifications_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notifications_expiry ON public.notifications USING btree (created_at);


--
-- Name: notifications_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX notifications_key ON public.notifications USING btree (owner_id, key);


--
-- Name: notifications_unread; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notifications_unread ON public.notifications USING btree (owner_id, id) WHERE (read_at IS NULL);


--
-- Name: practice_classes_by_teacher; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX practice_classes_by_teacher ON public.practice_classes USING btree (owner_id);


--
-- Name: practice_classes_code; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX practice_classes_code ON public.practice_classes USING btree (join_code);


--
-- Name: reminder_timetable_by_recipient; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reminder_timetable_by_recipient ON public.reminder_timetable USING btree (recipient_id);


--
-- Name: reminder_timetable_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reminder_timetable_due ON public.reminder_timetable USING btree (at, owner_id);


--
-- Name: scores_all_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scores_all_time ON public.scores USING btree (points, owner_id);


--
-- Name: scores_weekly; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scores_weekly ON public.scores USING btree (week, week_points, owner_id);


--
-- Name: sessions_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_owner ON public.sessions USING btree (owner_id);


--
-- Name: sessions_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_expiry ON public.sessions USING btree (expires_at);


--
-- Name: todo_deletions_by_todo; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_deletions_by_todo ON public.todo_deletions USING btree (owner_id, todo_id, deleted_at, id);


--
-- Name: todo_deletions_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_deletions_expiry ON public.todo_deletions USING btree (deleted_at);


--
-- Name: todo_deletions_latest; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_deletions_latest ON public.todo_deletions USING btree (owner_id, deleted_at, id);


--
-- Name: todo_journal_by_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_journal_by_kind ON public.todo_journal USING btree (owner_id, kind, number) WHERE (kind IS NOT NULL);


--
-- Name: todo_journal_by_list; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_journal_by_list ON public.todo_journal USING btree (owner_id, list_id, number) WHERE ((kind IS NOT NULL) AND (list_id IS NOT NULL));


--
-- Name: todo_journal_by_operation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_journal_by_operation ON public.todo_journal USING btree (operation_id, owner_id, number) WHERE (closing IS NOT NULL);


--
-- Name: todo_journal_by_todo; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_journal_by_todo ON public.todo_journal USING btree (todo_id, owner_id, number) WHERE (kind IS NOT NULL);


--
-- Name: todo_journal_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_journal_expiry ON public.todo_journal USING btree (at);


--
-- Name: todo_journal_shown; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todo_journal_shown ON public.todo_journal USING btree (owner_id, number) WHERE (kind IS NOT NULL);


--
-- Name: todos_by_list; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_by_list ON public.todos USING btree (owner_id, list_id, "position", id) WHERE (list_id IS NOT NULL);


--
-- Name: todos_by_parent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_by_parent ON public.todos USING btree (owner_id, parent_id) WHERE (parent_id IS NOT NULL);


--
-- Name: todos_completed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_completed ON public.todos USING btree (owner_id, completed_at, id) WHERE (completed_at IS NOT NULL);


--
-- Name: todos_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_due ON public.todos USING btree (owner_id, due_kind, due_key, id);


--
-- Name: todos_id; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX todos_id ON public.todos USING btree (id);


--
-- Name: todos_list_completed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_list_completed ON public.todos USING btree (owner_id, list_id, completed_at, id) WHERE ((list_id IS NOT NULL) AND (completed_at IS NOT NULL));


--
-- Name: todos_list_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_list_due ON public.todos USING btree (owner_id, list_id, due_kind, due_key, id) WHERE (list_id IS NOT NULL);


--
-- Name: todos_list_newest; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_list_newest ON public.todos USING btree (owner_id, list_id, created_at, id) WHERE (list_id IS NOT NULL);


--
-- Name: todos_list_priority; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_list_priority ON public.todos USING btree (owner_id, list_id, urgency, "position", id) WHERE (list_id IS NOT NULL);


--
-- Name: todos_newest; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_newest ON public.todos USING btree (owner_id, created_at, id);


--
-- Name: todos_position; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_position ON public.todos USING btree (owner_id, "position", id);


--
-- Name: todos_priority; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_priority ON public.todos USING btree (owner_id, urgency, "position", id);


--
-- Name: todos_source; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_source ON public.todos USING btree (owner_id, source) WHERE (source IS NOT NULL);


--
-- Name: users_alias; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX users_alias ON public.users USING btree (alias_key);


--
-- Name: users_role; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_role ON public.users USING btree (role);


--
-- Name: api_tokens api_tokens_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT api_tokens_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: attempts attempts_challenge; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_challenge FOREIGN KEY (owner_id, challenge_id) REFERENCES public.challenges(owner_id, id) ON DELETE CASCADE;


--
-- Name: challenges challenges_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.challenges
    ADD CONSTRAINT challenges_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: checks checks_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.checks
    ADD CONSTRAINT checks_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: enrolments enrolments_class; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.enrolments
    ADD CONSTRAINT enrolments_class FOREIGN KEY (class_id) REFERENCES public.practice_classes(id) ON DELETE CASCADE;


--
-- Name: enrolments enrolments_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.enrolments
    ADD CONSTRAINT enrolments_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: games games_cross_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_cross_owner FOREIGN KEY (cross_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: games games_nought_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_nought_owner FOREIGN KEY (nought_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: knowledge knowledge_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.knowledge
    ADD CONSTRAINT knowledge_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: leaderboard_absences leaderboard_absences_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.leaderboard_absences
    ADD CONSTRAINT leaderboard_absences_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: practice_classes practice_classes_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.practice_classes
    ADD CONSTRAINT practice_classes_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: scores scores_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scores
    ADD CONSTRAINT scores_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: sessions sessions_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: todo_lists todo_lists_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_lists
    ADD CONSTRAINT todo_lists_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: todo_tags todo_tags_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_tags
    ADD CONSTRAINT todo_tags_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: todos todos_list; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todos
    ADD CONSTRAINT todos_list FOREIGN KEY (owner_id, list_id) REFERENCES public.todo_lists(owner_id, id);


--
-- Name: todos todos_owner; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todos
    ADD CONSTRAINT todos_owner FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: todos todos_parent; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todos
    ADD CONSTRAINT todos_parent FOREIGN KEY (owner_id, parent_id) REFERENCES public.todos(owner_id, id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


