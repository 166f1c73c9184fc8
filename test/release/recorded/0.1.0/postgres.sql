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
    created_at bigint NOT NULL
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
-- Name: migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);


--
-- Name: migrations_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: migrations_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.migrations_id_seq OWNED BY public.migrations.id;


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
-- Name: throttles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.throttles (
    key text NOT NULL,
    count integer NOT NULL,
    ends_at bigint NOT NULL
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
    notes text NOT NULL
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
-- Name: migrations id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-7225-7000-8000-00000000001f', '01952282-6208-7000-8000-00000000001e', 6, 6, 10, '["FIRST_CORRECT"]', 1740040729125);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-8242-7000-8000-000000000021', '01952282-7225-7000-8000-000000000020', 5, 5, 10, '[]', 1740040733250);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-925f-7000-8000-000000000023', '01952282-8242-7000-8000-000000000022', 7, 7, 10, '[]', 1740040737375);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-a27c-7000-8000-000000000025', '01952282-925f-7000-8000-000000000024', 11, 11, 10, '[]', 1740040741500);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-b299-7000-8000-000000000027', '01952282-a27c-7000-8000-000000000026', 9, 9, 10, '[]', 1740040745625);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-c2b6-7000-8000-000000000029', '01952282-b299-7000-8000-000000000028', 132, 132, 10, '[]', 1740040749750);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-d2d3-7000-8000-00000000002b', '01952282-c2b6-7000-8000-00000000002a', 56, 56, 10, '[]', 1740040753875);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-e2f0-7000-8000-00000000002d', '01952282-d2d3-7000-8000-00000000002c', 48, 48, 10, '[]', 1740040758000);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-f30d-7000-8000-00000000002f', '01952282-e2f0-7000-8000-00000000002e', 28, 28, 10, '[]', 1740040762125);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '01952283-032a-7000-8000-000000000031', '01952282-f30d-7000-8000-000000000030', 96, 96, 10, '["BRONZE","STREAK_OF_TEN"]', 1740040766250);
INSERT INTO public.attempts VALUES ('01952260-bcc0-7000-8000-000000000004', '01952283-1347-7000-8000-000000000033', '01952283-032a-7000-8000-000000000032', 14, 14, 10, '["FIRST_CORRECT"]', 1740040770375);
INSERT INTO public.attempts VALUES ('01952260-bcc0-7000-8000-000000000004', '01952283-2364-7000-8000-000000000035', '01952283-1347-7000-8000-000000000034', 12, 12, 10, '[]', 1740040774500);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-401d-7000-8000-000000000037', '019585ef-3000-7000-8000-000000000036', 1, 1, 0, '[]', 1741708804125);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-503a-7000-8000-000000000039', '019585ef-401d-7000-8000-000000000038', 2, 2, 0, '[]', 1741708808250);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-6057-7000-8000-00000000003b', '019585ef-503a-7000-8000-00000000003a', 3, 3, 0, '[]', 1741708812375);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-7074-7000-8000-00000000003d', '019585ef-6057-7000-8000-00000000003c', 4, 4, 0, '[]', 1741708816500);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-8091-7000-8000-00000000003f', '019585ef-7074-7000-8000-00000000003e', 5, 5, 0, '[]', 1741708820625);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-90ae-7000-8000-000000000041', '019585ef-8091-7000-8000-000000000040', 6, 6, 0, '[]', 1741708824750);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-a0cb-7000-8000-000000000043', '019585ef-90ae-7000-8000-000000000042', 7, 7, 0, '[]', 1741708828875);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-b0e8-7000-8000-000000000045', '019585ef-a0cb-7000-8000-000000000044', 8, 8, 0, '[]', 1741708833000);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-c105-7000-8000-000000000047', '019585ef-b0e8-7000-8000-000000000046', 9, 9, 0, '[]', 1741708837125);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-d122-7000-8000-000000000049', '019585ef-c105-7000-8000-000000000048', 10, 10, 0, '[]', 1741708841250);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-e13f-7000-8000-00000000004b', '019585ef-d122-7000-8000-00000000004a', 11, 11, 0, '[]', 1741708845375);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-f15c-7000-8000-00000000004d', '019585ef-e13f-7000-8000-00000000004c', 12, 12, 0, '["TABLE_MASTER"]', 1741708849500);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-0179-7000-8000-00000000004f', '019585ef-f15c-7000-8000-00000000004e', -52, 48, 0, '[]', 1741708853625);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-1196-7000-8000-000000000050', '019585ef-f15c-7000-8000-00000000004e', 48, 48, 0, '[]', 1741708857750);
INSERT INTO public.attempts VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-21b3-7000-8000-000000000052', '019585f0-1196-7000-8000-000000000051', 3, 3, 10, '[]', 1741708861875);
INSERT INTO public.attempts VALUES ('01952260-bcc0-7000-8000-000000000003', '019585f0-31d0-7000-8000-000000000057', '019585f0-21b3-7000-8000-000000000056', 5, 5, 10, '["FIRST_CORRECT"]', 1741708866000);
INSERT INTO public.attempts VALUES ('01952260-bcc0-7000-8000-000000000003', '019585f0-41ed-7000-8000-000000000059', '019585f0-31d0-7000-8000-000000000058', 2, 2, 10, '[]', 1741708870125);


--
-- Data for Name: challenges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-6208-7000-8000-00000000001e', 6, 1, 'RANDOM', 1, 1740040725000);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-7225-7000-8000-000000000020', 1, 5, 'ADAPTIVE', 1, 1740040729125);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-8242-7000-8000-000000000022', 1, 7, 'RANDOM', 1, 1740040733250);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-925f-7000-8000-000000000024', 1, 11, 'ADAPTIVE', 1, 1740040737375);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-a27c-7000-8000-000000000026', 3, 3, 'RANDOM', 1, 1740040741500);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-b299-7000-8000-000000000028', 12, 11, 'ADAPTIVE', 1, 1740040745625);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-c2b6-7000-8000-00000000002a', 8, 7, 'RANDOM', 1, 1740040749750);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-d2d3-7000-8000-00000000002c', 8, 6, 'ADAPTIVE', 1, 1740040753875);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-e2f0-7000-8000-00000000002e', 7, 4, 'RANDOM', 1, 1740040758000);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '01952282-f30d-7000-8000-000000000030', 12, 8, 'ADAPTIVE', 1, 1740040762125);
INSERT INTO public.challenges VALUES ('01952260-bcc0-7000-8000-000000000004', '01952283-032a-7000-8000-000000000032', 7, 2, 'RANDOM', 1, 1740040766250);
INSERT INTO public.challenges VALUES ('01952260-bcc0-7000-8000-000000000004', '01952283-1347-7000-8000-000000000034', 6, 2, 'RANDOM', 1, 1740040770375);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-3000-7000-8000-000000000036', 1, 1, 'CUSTOM', 1, 1741708800000);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-401d-7000-8000-000000000038', 1, 2, 'CUSTOM', 1, 1741708804125);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-503a-7000-8000-00000000003a', 1, 3, 'CUSTOM', 1, 1741708808250);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-6057-7000-8000-00000000003c', 1, 4, 'CUSTOM', 1, 1741708812375);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-7074-7000-8000-00000000003e', 1, 5, 'CUSTOM', 1, 1741708816500);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-8091-7000-8000-000000000040', 1, 6, 'CUSTOM', 1, 1741708820625);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-90ae-7000-8000-000000000042', 1, 7, 'CUSTOM', 1, 1741708824750);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-a0cb-7000-8000-000000000044', 1, 8, 'CUSTOM', 1, 1741708828875);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-b0e8-7000-8000-000000000046', 1, 9, 'CUSTOM', 1, 1741708833000);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-c105-7000-8000-000000000048', 1, 10, 'CUSTOM', 1, 1741708837125);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-d122-7000-8000-00000000004a', 1, 11, 'CUSTOM', 1, 1741708841250);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-e13f-7000-8000-00000000004c', 1, 12, 'CUSTOM', 1, 1741708845375);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585ef-f15c-7000-8000-00000000004e', 6, 8, 'ADAPTIVE', 1, 1741708849500);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-1196-7000-8000-000000000051', 3, 1, 'RANDOM', 1, 1741708857750);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-21b3-7000-8000-000000000053', 2, 4, 'RANDOM', 0, 1741708861875);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-21b3-7000-8000-000000000054', 8, 12, 'ADAPTIVE', 0, 1741708861875);
INSERT INTO public.challenges VALUES ('0195225f-d260-7000-8000-000000000002', '019585f0-21b3-7000-8000-000000000055', 999, 0, 'CUSTOM', 0, 1741708861875);
INSERT INTO public.challenges VALUES ('01952260-bcc0-7000-8000-000000000003', '019585f0-21b3-7000-8000-000000000056', 1, 5, 'ADAPTIVE', 1, 1741708861875);
INSERT INTO public.challenges VALUES ('01952260-bcc0-7000-8000-000000000003', '019585f0-31d0-7000-8000-000000000058', 1, 2, 'ADAPTIVE', 1, 1741708866000);


--
-- Data for Name: games; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.games VALUES ('019585f0-b71d-7000-8000-00000000005b', '0195225f-d260-7000-8000-000000000002', '01952260-bcc0-7000-8000-000000000003', NULL, '1425', 'ONGOING', NULL, 1741708900125);
INSERT INTO public.games VALUES ('019585f1-2c4d-7000-8000-00000000005c', '01952260-bcc0-7000-8000-000000000003', '0195225f-d260-7000-8000-000000000002', NULL, '142596', 'WON', 'NOUGHT', 1741708930125);
INSERT INTO public.games VALUES ('019585f1-a17d-7000-8000-00000000005d', '0195225f-d260-7000-8000-000000000002', '01952260-bcc0-7000-8000-000000000003', NULL, '123546879', 'DRAWN', NULL, 1741708960125);
INSERT INTO public.games VALUES ('019585f2-16ad-7000-8000-00000000005e', '0195225f-d260-7000-8000-000000000002', '01952260-bcc0-7000-8000-000000000003', NULL, '5', 'RESIGNED', 'NOUGHT', 1741708990125);
INSERT INTO public.games VALUES ('019585f2-8bdd-7000-8000-00000000005f', NULL, '0195225f-d260-7000-8000-000000000002', NULL, '14253', 'WON', 'CROSS', 1741709020125);
INSERT INTO public.games VALUES ('019585f3-010d-7000-8000-000000000060', '0195225f-d260-7000-8000-000000000002', NULL, NULL, '51', 'RESIGNED', 'CROSS', 1741709050125);
INSERT INTO public.games VALUES ('019585f3-010d-7000-8000-000000000061', '0195225f-d260-7000-8000-000000000002', NULL, 'RANDOM', '', 'ONGOING', NULL, 1741709050125);
INSERT INTO public.games VALUES ('019585f3-010d-7000-8000-000000000062', NULL, '0195225f-d260-7000-8000-000000000002', 'TACTICAL', '6', 'ONGOING', NULL, 1741709050125);
INSERT INTO public.games VALUES ('019585f3-010d-7000-8000-000000000063', '0195225f-d260-7000-8000-000000000002', NULL, 'PERFECT', '15', 'ONGOING', NULL, 1741709050125);


--
-- Data for Name: knowledge; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.knowledge VALUES ('01952260-bcc0-7000-8000-000000000004', '{"turns":2,"skill":0.47,"tables":[0,0.041,0,0,0,0.018,0.023,0,0,0,0,0],"facts":{"17":{"attempts":0,"correct":0,"rating":0.332,"seenAt":1740040774500,"turn":2,"wasRight":true},"18":{"attempts":0,"correct":0,"rating":0.398,"seenAt":1740040770375,"turn":1,"wasRight":true},"61":{"attempts":1,"correct":1,"rating":0.415,"seenAt":1740040774500,"turn":2,"wasRight":true},"73":{"attempts":1,"correct":1,"rating":0.497,"seenAt":1740040770375,"turn":1,"wasRight":true}},"recent":[1,1]}');
INSERT INTO public.knowledge VALUES ('0195225f-d260-7000-8000-000000000002', '{"turns":24,"skill":1.861,"tables":[0.026,0,0.039,0.022,0.004,-0.014,0.075,0.057,0.001,0,0.075,0.1],"facts":{"0":{"attempts":1,"correct":1,"rating":0.152,"seenAt":1741708804125,"turn":11,"wasRight":true},"1":{"attempts":1,"correct":1,"rating":0.155,"seenAt":1741708808250,"turn":12,"wasRight":true},"2":{"attempts":1,"correct":1,"rating":0.284,"seenAt":1741708861875,"turn":24,"wasRight":true},"3":{"attempts":1,"correct":1,"rating":0.159,"seenAt":1741708816500,"turn":14,"wasRight":true},"4":{"attempts":2,"correct":2,"rating":-0.496,"seenAt":1741708820625,"turn":15,"wasRight":true},"5":{"attempts":1,"correct":1,"rating":-0.503,"seenAt":1741708824750,"turn":16,"wasRight":true},"6":{"attempts":2,"correct":2,"rating":-0.462,"seenAt":1741708828875,"turn":17,"wasRight":true},"7":{"attempts":1,"correct":1,"rating":0.159,"seenAt":1741708833000,"turn":18,"wasRight":true},"8":{"attempts":1,"correct":1,"rating":0.159,"seenAt":1741708837125,"turn":19,"wasRight":true},"9":{"attempts":1,"correct":1,"rating":0.154,"seenAt":1741708841250,"turn":20,"wasRight":true},"10":{"attempts":2,"correct":2,"rating":-0.493,"seenAt":1741708845375,"turn":21,"wasRight":true},"11":{"attempts":1,"correct":1,"rating":0.159,"seenAt":1741708849500,"turn":22,"wasRight":true},"12":{"attempts":0,"correct":0,"rating":0.124,"seenAt":1741708808250,"turn":12,"wasRight":true},"24":{"attempts":1,"correct":1,"rating":0.284,"seenAt":1741708861875,"turn":24,"wasRight":true},"26":{"attempts":1,"correct":1,"rating":0.706,"seenAt":1740040745625,"turn":5,"wasRight":true},"36":{"attempts":0,"correct":0,"rating":0.127,"seenAt":1741708816500,"turn":14,"wasRight":true},"42":{"attempts":0,"correct":0,"rating":0.37,"seenAt":1740040762125,"turn":9,"wasRight":true},"48":{"attempts":0,"correct":0,"rating":-0.568,"seenAt":1741708820625,"turn":15,"wasRight":true},"60":{"attempts":1,"correct":1,"rating":-0.49,"seenAt":1741708824750,"turn":16,"wasRight":true},"67":{"attempts":1,"correct":0,"rating":-1.019,"seenAt":1741708853625,"turn":23,"wasRight":false},"72":{"attempts":0,"correct":0,"rating":-0.54,"seenAt":1741708828875,"turn":17,"wasRight":true},"75":{"attempts":1,"correct":1,"rating":0.463,"seenAt":1740040762125,"turn":9,"wasRight":true},"79":{"attempts":0,"correct":0,"rating":0.701,"seenAt":1740040753875,"turn":7,"wasRight":true},"84":{"attempts":0,"correct":0,"rating":0.127,"seenAt":1741708833000,"turn":18,"wasRight":true},"89":{"attempts":1,"correct":1,"rating":-0.672,"seenAt":1741708853625,"turn":23,"wasRight":false},"90":{"attempts":1,"correct":1,"rating":0.876,"seenAt":1740040753875,"turn":7,"wasRight":true},"95":{"attempts":0,"correct":0,"rating":0.455,"seenAt":1740040766250,"turn":10,"wasRight":true},"96":{"attempts":0,"correct":0,"rating":0.127,"seenAt":1741708837125,"turn":19,"wasRight":true},"108":{"attempts":0,"correct":0,"rating":0.123,"seenAt":1741708841250,"turn":20,"wasRight":true},"120":{"attempts":0,"correct":0,"rating":-0.565,"seenAt":1741708845375,"turn":21,"wasRight":true},"131":{"attempts":0,"correct":0,"rating":0.975,"seenAt":1740040749750,"turn":6,"wasRight":true},"132":{"attempts":0,"correct":0,"rating":0.127,"seenAt":1741708849500,"turn":22,"wasRight":true},"139":{"attempts":1,"correct":1,"rating":0.569,"seenAt":1740040766250,"turn":10,"wasRight":true},"142":{"attempts":1,"correct":1,"rating":1.219,"seenAt":1740040749750,"turn":6,"wasRight":true}},"recent":[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,0,1]}');
INSERT INTO public.knowledge VALUES ('01952260-bcc0-7000-8000-000000000003', '{"turns":2,"skill":0.065,"tables":[0.006,0.003,0,0,0.003,0,0,0,0,0,0,0],"facts":{"1":{"attempts":1,"correct":1,"rating":0.188,"seenAt":1741708870125,"turn":2,"wasRight":true},"4":{"attempts":1,"correct":1,"rating":0.197,"seenAt":1741708866000,"turn":1,"wasRight":true},"12":{"attempts":0,"correct":0,"rating":0.151,"seenAt":1741708870125,"turn":2,"wasRight":true},"48":{"attempts":0,"correct":0,"rating":0.157,"seenAt":1741708866000,"turn":1,"wasRight":true}},"recent":[1,1]}');


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.migrations VALUES (1, 1797724800000, 'Accounts1797724800000');
INSERT INTO public.migrations VALUES (2, 1797724801000, 'Todos1797724801000');
INSERT INTO public.migrations VALUES (3, 1797724802000, 'Challenges1797724802000');
INSERT INTO public.migrations VALUES (4, 1797724803000, 'Progress1797724803000');
INSERT INTO public.migrations VALUES (5, 1797724804000, 'Games1797724804000');


--
-- Data for Name: scores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scores VALUES ('01952260-bcc0-7000-8000-000000000004', 2, 2, 20, 2877, 20, 2, 2, '["FIRST_CORRECT"]');
INSERT INTO public.scores VALUES ('0195225f-d260-7000-8000-000000000002', 24, 23, 110, 2880, 10, 1, 22, '["FIRST_CORRECT","BRONZE","STREAK_OF_TEN","TABLE_MASTER"]');
INSERT INTO public.scores VALUES ('01952260-bcc0-7000-8000-000000000003', 2, 2, 20, 2880, 20, 2, 2, '["FIRST_CORRECT"]');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('yHJgi6er3pkB6FYhbdSXPBA9FIbJO4JJ38BQFsKCEc0', '0195225e-e800-7000-8000-000000000001', 1742630400000);
INSERT INTO public.sessions VALUES ('m085cixdckEBcWp7Mcx4B7eRpI0bCrq7dbInEdSHP_M', '0195225e-e800-7000-8000-000000000001', 1741773480000);
INSERT INTO public.sessions VALUES ('iMnNoRmwDoyB_jfyBl5uFB1FyLAZH9XVS_1IRobRG9o', '0195225f-d260-7000-8000-000000000002', 1742630460000);
INSERT INTO public.sessions VALUES ('dCRKYoVSISrx7iI27uD701KP3wuPxuIk6Ea4bBRe4hk', '01952260-bcc0-7000-8000-000000000003', 1742630520000);
INSERT INTO public.sessions VALUES ('Ta9NGdIViMwcKhORbp6prqSGuedlOXVuJ3mzsWLj1gk', '01952260-bcc0-7000-8000-000000000004', 1742630520000);
INSERT INTO public.sessions VALUES ('6RyVTkt8KJHros8gE4dhsNkkAfqsNDREQPsy189_38o', '019589c7-6120-7000-8000-000000000064', 1744365300000);


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.throttles VALUES ('8nzvDHgZYZI_giyfk1EOzsVGxGv7x89rbmeN8bHKtzY', 10, 1741774200000);
INSERT INTO public.throttles VALUES ('HHcGcBLJTySUWmA-80J8NCf0tMt4Rvksy6VnpNvRGwI', 1, 1741776900000);


--
-- Data for Name: todo_lists; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todo_lists VALUES ('0195225f-d260-7000-8000-000000000002', '01952261-ac02-7000-8000-000000000006', 'Home');
INSERT INTO public.todo_lists VALUES ('0195225f-d260-7000-8000-000000000002', '01952262-9b44-7000-8000-000000000007', 'Путешествия ✈️');
INSERT INTO public.todo_lists VALUES ('0195225f-d260-7000-8000-000000000002', '01952264-79c8-7000-8000-000000000009', 'Empty');
INSERT INTO public.todo_lists VALUES ('0195225f-d260-7000-8000-000000000002', '0195227d-b5be-7000-8000-00000000001b', 'Garage');


--
-- Data for Name: todos; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952265-690a-7000-8000-00000000000a', 16777216, 0, 1, 1740686400000, '2025-02-28 09:00 Pacific/Auckland', '{"rule":"FREQ=MONTHLY","from":"DUE_DATE","anchorDay":31,"completions":1}', '01952261-ac02-7000-8000-000000000006', NULL, NULL, NULL, 2, 1740038826250, 1740038887500, '["Money","Flat 🏠"]', '
money
flat 🏠
', 'Pay the rent', 'pay the rent
by transfer, "on time".
	it''s c:\rent; 100%', 'By transfer, "on time".
	It''s C:\rent; 100%');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952267-478e-7000-8000-00000000000b', 33554432, 4, 0, 1740268800000, '2025-02-23', '{"rule":"FREQ=DAILY;INTERVAL=3","from":"COMPLETION","anchorDay":20,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740038948750, 1740039010000, '["routine"]', '
routine
', 'Water the plants', 'water the plants
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952269-2612-7000-8000-00000000000c', 50331648, 4, 0, 1741219200000, '2025-03-06', '{"rule":"FREQ=WEEKLY;BYDAY=MO,TH;WKST=SU","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039071250, 1740039132500, '["routine"]', '
routine
', 'Take out the bins', 'take out the bins
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195226b-0496-7000-8000-00000000000d', 67108864, 4, 0, 1743120000000, '2025-03-28', '{"rule":"FREQ=MONTHLY;BYDAY=-1FR;UNTIL=20261231","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039193750, 1740039255000, '["routine"]', '
routine
', 'Send the invoices', 'send the invoices
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195226c-e31a-7000-8000-00000000000e', 83886080, 4, 0, 1743465600000, '2025-04-01', '{"rule":"FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039316250, 1740039377500, '["routine"]', '
routine
', 'Check the backups', 'check the backups
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195226e-c19e-7000-8000-00000000000f', 100663296, 4, 0, 1753920000000, '2025-07-31', '{"rule":"FREQ=YEARLY;BYMONTH=7;BYMONTHDAY=31","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039438750, 1740039500000, '["routine"]', '
routine
', 'File the taxes', 'file the taxes
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952270-a022-7000-8000-000000000010', 117440512, 4, 0, 1741564800000, '2025-03-10', '{"rule":"FREQ=WEEKLY;COUNT=2","from":"DUE_DATE","anchorDay":3,"completions":1}', NULL, NULL, NULL, NULL, 2, 1740039561250, 1740039622500, '["routine"]', '
routine
', 'Physiotherapy', 'physiotherapy
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952272-7ea6-7000-8000-000000000011', 134217728, 1, 0, 1741910400000, '2025-03-14', NULL, '01952262-9b44-7000-8000-000000000007', NULL, NULL, NULL, 1, 1740039683750, 1740039683750, NULL, NULL, 'Plan the trip', 'plan the trip
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952273-6de8-7000-8000-000000000012', 150994944, 2, 2, 1740039745000, NULL, NULL, '01952262-9b44-7000-8000-000000000007', '01952272-7ea6-7000-8000-000000000011', NULL, NULL, 1, 1740039745000, 1740039745000, '["money"]', '
money
', 'Book the hôtel', 'book the hotel
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952275-4c6c-7000-8000-000000000014', 184549376, 3, 2, 1740039867500, NULL, NULL, NULL, '01952273-6de8-7000-8000-000000000012', 1740039928750, NULL, 2, 1740039867500, 1740039928750, NULL, NULL, 'Compare prices', 'compare prices
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952277-2af0-7000-8000-000000000015', 201326592, 4, 1, 1741917600000, '2025-03-13 22:00 America/New_York', NULL, NULL, NULL, NULL, NULL, 1, 1740039990000, 1740039990000, NULL, NULL, 'Call New York', 'call new york
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952278-1a32-7000-8000-000000000016', 218103808, 4, 1, 1743298200000, '2025-03-30 02:30 Europe/Berlin', NULL, NULL, NULL, NULL, NULL, 1, 1740040051250, 1740040051250, NULL, NULL, 'In the hour that is skipped', 'in the hour that is skipped
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', 'f47ac10b-58cc-4372-a567-0e02b2c3d479', 234881024, 4, 2, 1740040112500, NULL, NULL, NULL, NULL, NULL, NULL, 1, 1740040112500, 1740040112500, NULL, NULL, '=SUM(A1), with an id of its own', '=sum(a1), with an id of its own
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195227d-b5be-7000-8000-000000000019', 285212672, 0, 0, 1742428800000, '2025-03-20', NULL, '0195227d-b5be-7000-8000-00000000001b', NULL, NULL, 'a135ZxWRiMgtknBUPQqBOI', 1, 1738364400000, 1740040418750, '["outside"]', '
outside
', 'Fix the bike', 'fix the bike
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195227d-b5be-7000-8000-00000000001a', 301989888, 4, 2, 1738450800000, NULL, NULL, NULL, NULL, 1739142000000, 'SyBRZEzu_6m7xe6f9qB4ZW', 1, 1738450800000, 1740040418750, NULL, NULL, 'Buy a pump', 'buy a pump
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195227e-a500-7000-8000-00000000001c', 318767104, 0, 1, 1748775600000, '2025-06-01 12:00 Europe/London', NULL, NULL, NULL, NULL, 'A-yfH3cfAkH-HygXVkNljy', 1, 1740040480000, 1740040480000, NULL, NULL, 'Renew the passport', 'renew the passport
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952279-f8b6-7000-8000-000000000017', 0, 4, 2, 1740040173750, NULL, NULL, NULL, NULL, NULL, NULL, 3, 1740040173750, 1740040541250, NULL, NULL, 'Outlive a list', 'outlive a list
creme brulee in lodz', 'Crème brûlée in Łódź');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '01952274-5d2a-7000-8000-000000000013', 142606336, 4, 1, 1741908600000, '2025-03-14 00:30 Europe/Berlin', NULL, NULL, '01952272-7ea6-7000-8000-000000000011', NULL, NULL, 2, 1740039806250, 1740040602500, NULL, NULL, '申请签证', '申请签证
', '');
INSERT INTO public.todos VALUES ('0195225f-d260-7000-8000-000000000002', '0195227b-d73a-7000-8000-000000000018', 25165824, 4, 0, 1739923200000, '2025-02-19', NULL, '01952261-ac02-7000-8000-000000000006', NULL, 1740040357500, NULL, 3, 1740040296250, 1740040663750, NULL, NULL, 'Buy milk', 'buy milk
', '');
INSERT INTO public.todos VALUES ('01952260-bcc0-7000-8000-000000000003', '01952282-6208-7000-8000-00000000001d', 16777216, 4, 1, 1741906800000, '2025-03-14 08:00 Asia/Tokyo', NULL, NULL, NULL, NULL, NULL, 1, 1740040725000, 1740040725000, '["Money"]', '
money
', 'Купить хлеб', 'купить хлеб
', '');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('0195225e-e800-7000-8000-000000000001', 'admin', 'admin', '$argon2id$v=19$m=19456,t=2,p=1$5dXyb1BocSXQEAyaqmgmYA$v6osnbkCv7Xi91COMwlwFGBlb1dY3W3nsxbaEW+gqAA', NULL, NULL, 'ADMIN', 'UTC', 1740038400000);
INSERT INTO public.users VALUES ('0195225f-d260-7000-8000-000000000002', 'Ada', 'ada', '$argon2id$v=19$m=19456,t=2,p=1$GZ8dGT6J0lTDXC3Dy1I/dQ$Wv6JrtDwnZdGm2XEYyAdSJBYOz6Etorlw7PuwZ6QBFY', 'Ada Lovelace', 36, 'MEMBER', 'Europe/Berlin', 1740038460000);
INSERT INTO public.users VALUES ('01952260-bcc0-7000-8000-000000000003', 'Женя', 'женя', '$argon2id$v=19$m=19456,t=2,p=1$uFqmtPPUkWnvPNN9cSumkw$Z/S+oEbPn8bCk31+6oGt+OssxQieDRb6Qna8OekUaP8', '王小明', 0, 'MEMBER', 'Asia/Tokyo', 1740038520000);
INSERT INTO public.users VALUES ('01952260-bcc0-7000-8000-000000000004', 'grace', 'grace', '$argon2id$v=19$m=19456,t=2,p=1$GS2b0cetJ8kJFNAEabXzTw$9ICWslFT7Wjit8lodfXD+Pm5n1n3mbhcYkdXu0Dk6Xg', NULL, NULL, 'ADMIN', 'UTC', 1740038520000);
INSERT INTO public.users VALUES ('01952260-bcc0-7000-8000-000000000005', 'locked', 'locked', '$argon2id$v=19$m=19456,t=2,p=1$bXH4dkgo3tbs6PQmbI4TXA$VFqFcsQAFVEMm/HwJR9DKt6lXFzgzePf0fqvpEmk/qc', NULL, NULL, 'MEMBER', 'UTC', 1740038520000);
INSERT INTO public.users VALUES ('019589c7-6120-7000-8000-000000000064', 'newcomer', 'newcomer', '$argon2id$v=19$m=19456,t=2,p=1$Av49/O6ioJGqpth8OkWqxg$hJNwg2SBtgtob6ftVcAi63TPDMVhMyGX57u5aM4Gyvk', NULL, NULL, 'MEMBER', 'UTC', 1741773300000);


--
-- Name: migrations_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.migrations_id_seq', 5, true);


--
-- Name: attempts PK_2bcbc1b38c30d2173eef1a27759; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT "PK_2bcbc1b38c30d2173eef1a27759" PRIMARY KEY (owner_id, id);


--
-- Name: todos PK_5cede803469d1fde8868fa3de8d; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todos
    ADD CONSTRAINT "PK_5cede803469d1fde8868fa3de8d" PRIMARY KEY (owner_id, id);


--
-- Name: todo_lists PK_870920b42f46baa300407949d19; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_lists
    ADD CONSTRAINT "PK_870920b42f46baa300407949d19" PRIMARY KEY (owner_id, id);


--
-- Name: migrations PK_8c82d7f526340ab734260ea46be; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);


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
-- Name: games PK_c9b16b62917b5595af982d66337; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.games
    ADD CONSTRAINT "PK_c9b16b62917b5595af982d66337" PRIMARY KEY (id);


--
-- Name: knowledge PK_f6eac36cc3fc99ec37e3b4cdac4; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.knowledge
    ADD CONSTRAINT "PK_f6eac36cc3fc99ec37e3b4cdac4" PRIMARY KEY (owner_id);


--
-- Name: attempts_by_challenge; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_by_challenge ON public.attempts USING btree (owner_id, challenge_id);


--
-- Name: challenges_answered; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX challenges_answered ON public.challenges USING btree (owner_id, answered, id);


--
-- Name: games_by_cross; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX games_by_cross ON public.games USING btree (cross_id, id);


--
-- Name: games_by_nought; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX games_by_nought ON public.games USING btree (nought_id, id);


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
-- Name: todos_by_list; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_by_list ON public.todos USING btree (owner_id, list_id, "position", id) WHERE (list_id IS NOT NULL);


--
-- Name: todos_by_parent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_by_parent ON public.todos USING btree (owner_id, parent_id) WHERE (parent_id IS NOT NULL);


--
-- Name: todos_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX todos_due ON public.todos USING btree (owner_id, due_kind, due_key, id);


--
-- Name: todos_id; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX todos_id ON public.todos USING btree (id);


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


