/* eslint-disable */
// Written by test/release/recorder/declarations.ts from the release. It is compiled, and never run.
import type { Ok, Result, ResultAsync } from 'neverthrow';
import * as root from 'strata-server';
import * as layer from 'strata-server/layer';
import * as testing from 'strata-server/testing';

type AnyError<Type> = Type extends ResultAsync<infer Value, unknown> ? ResultAsync<Value, unknown>
  : Type extends Result<unknown, unknown> ? Result<Type extends Ok<infer Value, unknown> ? Value : never, unknown> : Type;
declare function a<Type>(): Type;
declare function is<Type>(value: Type): void;
declare function hasKeys<Type>(...keys: (keyof Type)[]): void;
is<readonly root.FeatureModule[]>(root.FEATURES);
is<{ prototype: object; 
  forRoot: { (argument0?: root.StrataOptions & root.Features): import('@nestjs/common').DynamicModule };
  forRootAsync: { (argument0: root.AsyncOptions<root.StrataOptions> & root.Features): import('@nestjs/common').DynamicModule };
  forCore: { (options?: root.CoreOptions): import('@nestjs/common').DynamicModule };
  forCoreAsync: { (argument0: root.AsyncOptions<root.CoreOptions>): import('@nestjs/common').DynamicModule }; }>(root.StrataModule);
is<{  }>(a<root.StrataModule>());
(<Options>() => { is<{  } & Pick<import('@nestjs/common').ModuleMetadata, 'imports'> & Pick<import('@nestjs/common').FactoryProvider<Options>, 'inject' | 'useFactory'>>(a<root.AsyncOptions<Options>>()); });
is<{ 
  readonly features?: readonly root.FeatureModule[]; }>(a<root.Features>());
hasKeys<root.Features>('features');
is<{ (...values: any[]): any }>(root.Inject);
is<{ <Service>(name: string): layer.Token<Service> }>(root.token);
(<Service>() => { is<root.Token<Service>>(a<root.Token<Service>>()); });
is<layer.Layer<never, StartupError2, readonly root.FeatureSchema[] | root.UnitOfWork | root.Store | root.Ids | root.Clock | root.Authenticator | root.EventBus | Environment3 | layer.Reloadable<root.Settings, StartupError2> | root.Logger | root.Housekeeping | root.SessionService | root.ThrottleService | root.AuthService | root.TodoQueryService | root.TodoOrderService | root.TodoService | root.Random | root.ProgressService | root.AttemptService | root.ChallengeService | root.LeaderboardService | root.GameService | root.ExportService | root.ImportService | Config5 | Users8 | Lent9>>(root.AppLayer);
is<Both12<(any), Exclude<Core11, root.Ids> | root.LiveSettings | root.RegistrationService | root.UserRepository | root.PasswordHasher, root.AuthService | root.SessionService | root.ThrottleService | root.Authenticator>>(root.AuthModule);
is<Both12<(any), Core11 | root.Random | root.Logger | root.UserService, root.ChallengeService | root.AttemptService | root.ProgressService | root.LeaderboardService>>(root.ChallengesModule);
is<Both12<(any), Core11 | root.Random | root.UserService | root.Departures, root.GameService>>(root.GamesModule);
is<Both12<(any), Exclude<Core11, root.Store | root.EventBus> | Lent9, root.ImportService | root.ExportService>>(root.TodoFilesModule);
is<Both12<(any), Core11, Lent9 | root.TodoService | root.TodoQueryService | root.TodoOrderService>>(root.TodosModule);
is<Both12<(any), Core11, Users8>>(root.UsersModule);
is<{ <Settings>(key: layer.Token<Settings>, variables: import('zod').z.ZodType<Settings>): import('@nestjs/common').Provider[] }>(root.provideSettings);
is<{ (text: string): string | undefined }>(root.parsePublicUrl);
is<{ <const Choices extends readonly string[]>(choices: Choices): import('zod').z.ZodType<Choices[number], string> }>(root.choiceVariable);
is<{ (value: string): string[] }>(root.listItems);
is<layer.Token<root.LiveSettings>>(root.LIVE_SETTINGS);
is<root.LiveSettings>(a<layer.Reloadable<root.Settings, StartupError2>>());
is<layer.Reloadable<root.Settings, StartupError2>>(a<root.LiveSettings>());
is<{ 
  readonly signUp: 'open' | 'closed';
  readonly corsOrigins: readonly string[] | undefined;
  readonly requestsPerMinute: number;
  readonly failedSignIns: number;
  readonly signUpsPerHour: number;
  readonly quotaBytes: number;
  readonly historyDays: number; }>(a<root.Settings>());
is<{ (actor: root.Actor): Result<void, unknown> }>(root.requireAdmin);
is<{ (actor: root.Actor, id: root.UserId): Result<root.UserId, unknown> }>(root.requireSelfOrAdmin);
is<{ 
  readonly id: root.UserId;
  readonly role: root.Role;
  readonly timeZone: string; }>(a<root.Actor>());
is<root.Role>(a<((readonly ["MEMBER", "ADMIN"]))[number]>());
is<root.UserId>(a<root.Id<'user'>>());
is<root.Id<'user'>>(a<root.UserId>());
is<layer.Token<root.Authenticator>>(root.AUTHENTICATOR);
is<{ 
  authenticate: { (token: string): root.Stored<root.Caller | undefined> }; }>(a<root.Authenticator>());
is<root.Authenticator>(a<{ 
  authenticate: { (token: string): root.Stored<root.Caller | undefined> }; }>());
is<{ 
  readonly tokenHash: string;
  readonly expiresAt: root.Instant;
  readonly only?: 'read' | 'write'; } & root.Actor>(a<root.Caller>());
hasKeys<root.Caller>('only');
is<{ prototype: object;  }>(root.Callers);
is<{ 
  register: { (prefix: string, authenticator: root.Authenticator): void };
  authenticate: { (token: string): root.Stored<root.Caller | undefined> }; } & root.Authenticator>(a<root.Callers>());
is<layer.Token<root.Clock>>(root.CLOCK);
is<number>(root.DAY_MS);
is<root.Clock>(root.systemClock);
is<{ 
  now: { (): root.Instant }; }>(a<root.Clock>());
is<root.Clock>(a<{ 
  now: { (): root.Instant }; }>());
is<root.Instant>(a<number>());
is<number>(a<root.Instant>());
is<{ (message: string, path?: string): root.Conflict }>(root.conflict);
is<{ (message: string): root.Forbidden }>(root.forbidden);
is<{ (path: string, message: string): root.InvalidInput }>(root.invalidField);
is<{ (fields: readonly root.FieldError[]): root.InvalidInput }>(root.invalidInput);
is<{ (limit: string, message: string): root.LimitExceeded }>(root.limitExceeded);
is<{ (what: string): root.NotFound }>(root.notFound);
is<{ (limit: string, what: string, waitMs: number): root.RateLimited }>(root.rateLimited);
is<{ (cause: unknown): root.StoreUnavailable }>(root.storeUnavailable);
is<{ (message?: string): root.Unauthenticated }>(root.unauthenticated);
is<{ 
  readonly code: string;
  readonly extensions?: Readonly<Record<string, unknown>>; } & Failure14<string>>(a<root.CodedError>());
hasKeys<root.CodedError>('extensions');
is<{ 
  readonly path?: string; } & Failure14<'Conflict'>>(a<root.Conflict>());
hasKeys<root.Conflict>('path');
is<root.DomainError>(a<root.InvalidInput | root.Unauthenticated | root.Forbidden | root.NotFound | root.Conflict | root.RateLimited | root.LimitExceeded | root.StoreUnavailable>());
is<root.ExpectedError>(a<root.DomainError | root.CodedError>());
is<{ 
  readonly path: string;
  readonly message: string; }>(a<root.FieldError>());
is<root.Forbidden>(a<Failure14<'Forbidden'>>());
is<Failure14<'Forbidden'>>(a<root.Forbidden>());
is<{ 
  readonly fields: readonly root.FieldError[]; } & Failure14<'InvalidInput'>>(a<root.InvalidInput>());
is<{ 
  readonly limit: string; } & Failure14<'LimitExceeded'>>(a<root.LimitExceeded>());
is<root.NotFound>(a<Failure14<'NotFound'>>());
is<Failure14<'NotFound'>>(a<root.NotFound>());
is<{ 
  readonly limit: string;
  readonly retryAfterSeconds: number; } & Failure14<'RateLimited'>>(a<root.RateLimited>());
is<{ 
  readonly cause: unknown; } & Failure14<'StoreUnavailable'>>(a<root.StoreUnavailable>());
is<root.Unauthenticated>(a<Failure14<'Unauthenticated'>>());
is<Failure14<'Unauthenticated'>>(a<root.Unauthenticated>());
is<{ (text: string): number }>(root.escapedLength);
is<root.FeatureModule>(a<import('@nestjs/common').Type | import('@nestjs/common').DynamicModule>());
is<{ prototype: object;  }>(root.Housekeeping);
is<{ 
  register: { (what: string, sweep: root.Sweep): void };
  registerInBatches: { (what: string, size: number, sweep: (limit: number) => root.Stored<number>): void };
  start: { (): Promise<void> };
  stop: { (): Promise<void> };
  sweepAll: { (): Promise<void> }; }>(a<root.Housekeeping>());
is<root.Sweep>(a<() => root.Stored<number>>());
is<() => root.Stored<number>>(a<root.Sweep>());
is<layer.Token<root.Ids>>(root.IDS);
is<{ <Kind extends string>(what: Kind, text: string): Result<root.Id<Kind>, unknown> }>(root.parseId);
is<root.Ids>(root.uuidV7Ids);
(<Kind extends string>() => { is<root.Id<Kind>>(a<root.Id<Kind>>()); });
is<{ 
  next: { <Kind extends string>(): root.Id<Kind> }; }>(a<root.Ids>());
is<root.Ids>(a<{ 
  next: { <Kind extends string>(): root.Id<Kind> }; }>());
is<layer.Token<root.Logger>>(root.LOGGER);
is<{ 
  readonly debug: Log15;
  readonly info: Log15;
  readonly warn: Log15;
  readonly error: Log15; }>(a<root.Logger>());
is<{ prototype: object;  }>(root.Occupancy);
is<{ 
  of: { (holder: string): number };
  enter: { (holder: string): () => void }; }>(a<root.Occupancy>());
is<{ 
  readonly settings?: Variables4; }>(a<root.CoreOptions>());
hasKeys<root.CoreOptions>('settings');
is<{ 
  readonly path?: string;
  readonly pages?: boolean;
  readonly useGlobalPrefix?: boolean; } & root.CoreOptions>(a<root.StrataOptions>());
hasKeys<root.StrataOptions>('path', 'pages', 'useGlobalPrefix');
is<{ <Item>(items: readonly Item[], size: number): Generator<Item[]> }>(root.chunksOf);
is<{ prototype: object;  }>(root.Pacer);
is<{ 
  readonly isDue: boolean;
  pause: { (): Promise<void> }; }>(a<root.Pacer>());
is<number>(root.MAX_PAGE_SIZE);
is<{ prototype: object; new <Node, Key>(order: string, key: import('zod').z.ZodType<Key>, keyOf: (node: Node) => Key): root.Pager<Node, Key>;  }>(root.Pager);
(<Node, Key>() => { is<{ 
  page: { (request: root.PageRequest, list: (slice: root.Slice<Key>) => root.Stored<readonly Node[]>, count: () => root.Stored<number>): root.PageResult<Node> }; }>(a<root.Pager<Node, Key>>()); });
is<{ <Kind extends string, Node extends { readonly id: root.Id<Kind>; }>(order: string): root.Pager<Node, root.Id<Kind>> }>(root.pagerById);
is<import('zod').z.ZodNumber>(root.pageSize);
(<Node>() => { is<{ 
  readonly nodes: readonly Node[];
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  cursorOf: { (node: Node): string };
  count: { (): root.Stored<number> }; }>(a<root.Page<Node>>()); is<root.Page<Node>>(a<{ 
  readonly nodes: readonly Node[];
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  cursorOf: { (node: Node): string };
  count: { (): root.Stored<number> }; }>()); });
is<{ 
  readonly first: number;
  readonly after?: string | null; }>(a<root.PageRequest>());
hasKeys<root.PageRequest>('after');
(<Node, Error = never>() => { is<root.PageResult<Node, Error>>(a<root.PageResult<Node, Error>>()); });
(<Key>() => { is<{ 
  readonly limit: number;
  readonly after?: Key; }>(a<root.Slice<Key>>()); hasKeys<root.Slice<Key>>('after'); });
is<layer.Token<root.Random>>(root.RANDOM);
is<{ (random: root.Random, min: number, max: number): number }>(root.randomInteger);
is<{ 
  next: { (): number }; }>(a<root.Random>());
is<root.Random>(a<{ 
  next: { (): number }; }>());
(<Refusal>() => { is<{ 
  claim: { (weight: root.Weight): ResultAsync<void, Refusal> | undefined }; }>(a<root.ReadAllowance<Refusal>>()); is<root.ReadAllowance<Refusal>>(a<{ 
  claim: { (weight: root.Weight): ResultAsync<void, Refusal> | undefined }; }>()); });
is<{ 
  readonly count: number;
  readonly bytes: number; }>(a<root.Weight>());
is<{ <Error>(condition: boolean, error: Error): Result<void, unknown> }>(root.ensure);
is<{ (what: string): <Value>(value: Value | undefined) => Result<Value, root.NotFound> }>(root.found);
is<{ <Item, Error>(items: Iterable<Item>, step: (item: Item) => ResultAsync<unknown, Error>): ResultAsync<void, unknown> }>(root.inTurn);
is<{ <From, To>(convert: (value: From) => To): (value: From) => Result<To, never> }>(root.mapping);
is<{ <Self, Failed extends import('neverthrow').Err<never, unknown>, Returned extends Result<unknown, unknown>>(self: Self, body: (this: Self) => AsyncGenerator<Failed, Returned>): ResultAsync<OkOf16<Returned>, unknown> }>(root.steps);
(<Value>() => { is<root.Stored<Value>>(a<root.Stored<Value>>()); });
is<{ (text: string): number }>(root.characterCount);
is<{ (text: string, characters: number): string }>(root.shorten);
is<{ (text: string): string }>(root.foldCase);
is<{ (text: string): boolean }>(root.isStorable);
is<{ (name: string): string | undefined }>(root.canonicalTimeZone);
is<{ (name: string): string | undefined }>(root.replacementTimeZone);
is<root.Round>(a<() => root.Stored<root.Instant | undefined>>());
is<() => root.Stored<root.Instant | undefined>>(a<root.Round>());
is<{ prototype: object;  }>(root.Turns);
is<{ 
  take: { <Value, Error>(key: string, work: () => ResultAsync<Value, Error>): ResultAsync<Value, unknown> }; }>(a<root.Turns>());
is<{ <Value, Error>(unitOfWork: root.UnitOfWork, locks: readonly string[], work: () => ResultAsync<Value, Error>): ResultAsync<Value, unknown> }>(root.runLocking);
is<layer.Token<root.UnitOfWork>>(root.UNIT_OF_WORK);
is<{ 
  run: { <Value, Error>(lock: string, work: () => ResultAsync<Value, Error>): ResultAsync<Value, unknown> };
  afterCommit: { (effect: () => void): void }; }>(a<root.UnitOfWork>());
is<root.UnitOfWork>(a<{ 
  run: { <Value, Error>(lock: string, work: () => ResultAsync<Value, Error>): ResultAsync<Value, Error | root.StoreUnavailable> };
  afterCommit: { (effect: () => void): void }; }>());
is<{ (count: number): string }>(root.formatCount);
is<{ (min: number, max: number): import('zod').z.ZodNumber }>(root.integer);
is<{ <Value>(parse: (value: string) => Value | undefined, message: string): import('zod').z.ZodType<Value, string> }>(root.parsedText);
is<import('zod').z.ZodString>(root.storableText);
is<{ (min: number, max: number, base?: import('zod').z.ZodString): import('zod').z.ZodString }>(root.text);
is<import('zod').z.ZodType<string, string, import('zod').z.core.$ZodTypeInternals<string, string>>>(root.timeZone);
is<{ (min: number, max: number): import('zod').z.ZodString }>(root.trimmedText);
is<{ <Kind extends string>(): import('zod').z.ZodType<root.Id<Kind>, string> }>(root.uuid);
is<{ <Output>(schema: import('zod').z.ZodType<Output>, input: unknown): Result<Output, unknown> }>(root.validate);
is<{ <Entity extends object>(entity: Entity, changes: Partial<Entity>): Entity }>(root.withChanges);
(<Fields>() => { is<root.Nullable<Fields>>(a<root.Nullable<Fields>>()); });
is<{ prototype: object; 
  forFeature: { (schema: root.FeatureSchema): import('@nestjs/common').DynamicModule }; }>(root.DatabaseModule);
is<{  }>(a<root.DatabaseModule>());
is<{ 
  readonly entities: readonly (import('typeorm').EntitySchema | import('@nestjs/common').Type)[];
  readonly migrations?: readonly MigrationClass17[]; }>(a<root.FeatureSchema>());
hasKeys<root.FeatureSchema>('migrations');
is<{ prototype: object;  }>(root.MemoryStore);
is<{ 
  readonly kind: unknown;
  table: { <Row>(options: MemoryTableOptions20<Row>): root.MemoryTable<Row> };
  ownedTable: { <Row extends { readonly id: string; readonly ownerId: string; }>(): root.MemoryTable<Row> };
  removeOwnedBy: { (owner: string): void };
  read: { <Value>(query: () => Value): root.Stored<Value> };
  write: { <Value>(change: () => Value): root.Stored<Value> }; } & Transactional19<Changes18>>(a<root.MemoryStore>());
is<{ prototype: object; new <Row>(options: MemoryTableOptions20<Row>, changes: () => Changes18 | undefined): root.MemoryTable<Row>;  }>(root.MemoryTable);
(<Row>() => { is<{ 
  get: { (key: string): Row | undefined };
  getMany: { (keys: readonly string[]): Row[] };
  getOwned: { (owner: string, key: string): Row | undefined };
  all: { (): Row[] };
  ownedBy: { (owner: string): Row[] };
  put: { (row: Row): void };
  insert: { (row: Row): boolean };
  replace: { (row: Row): boolean };
  remove: { (row: Row | undefined): boolean };
  removeAll: { (rows: readonly Row[]): number };
  commit: { (staged: ReadonlyMap<string, unknown>): void }; }>(a<root.MemoryTable<Row>>()); });
is<{ <Row>(rows: readonly Row[], keyOf: (row: Row) => SortKey21, direction: 'ASC' | 'DESC', argument3: root.Slice<SortKey21>): Row[] }>(root.sliceBy);
is<{ <Row extends { readonly id: string; }>(rows: readonly Row[], direction: 'ASC' | 'DESC', argument2: root.Slice<string>): Row[] }>(root.sliceById);
is<{ (name: string, type: ColumnType22): import('typeorm').EntitySchemaColumnOptions }>(root.column);
is<{ (name: string, type: ColumnType22): import('typeorm').EntitySchemaColumnOptions }>(root.nullable);
is<{ (table: string, property?: string): ForeignKey23 }>(root.ownedByUser);
is<{ (name: string, type: ColumnType22): import('typeorm').EntitySchemaColumnOptions }>(root.primary);
is<{ (options: import('typeorm').EntitySchemaColumnOptions): import('typeorm').EntitySchemaColumnOptions }>(root.writeOnly);
is<{ (runner: import('typeorm').QueryRunner, definition: TableDefinition24): Promise<void> }>(root.createTable);
is<{ (table: string, column?: string): import('typeorm').TableForeignKeyOptions }>(root.ownerKey);
is<{ prototype: object;  }>(root.SqlStore);
is<{ 
  readonly kind: 'sqlite' | 'postgres';
  isAmong: { (column: string, type: 'uuid' | 'text'): string };
  asJsonArray: { (columns: string): string };
  epoch: { (): root.Stored<string> };
  close: { (): Promise<void> };
  select: { <Values extends unknown[], Value = Values[]>(sql: string, parameters: readonly Parameter26[], convert?: (rows: Values[]) => Value): root.Stored<Value> };
  execute: { (sql: string, parameters: readonly Parameter26[]): root.Stored<number> };
  send: { (sql: string, parameters: readonly Parameter26[]): root.Stored<unknown> };
  read: { <Value>(query: (connection: root.SqlConnection) => Promise<Value>): root.Stored<Value> };
  together: { <Value>(work: () => root.Stored<Value>): root.Stored<Value> };
  write: { <Value>(change: (connection: root.SqlConnection) => Promise<Value>): root.Stored<Value> }; } & Transactional19<root.SqlConnection>>(a<root.SqlStore>());
is<{ 
  readonly manager: import('typeorm').EntityManager;
  select: { (sql: string, parameters: readonly Parameter26[]): Promise<unknown[][]> };
  execute: { (sql: string, parameters?: readonly Parameter26[]): Promise<number> };
  send?: { (sql: string, parameters: readonly Parameter26[]): void }; }>(a<root.SqlConnection>());
hasKeys<root.SqlConnection>('send');
is<root.SqlConnection>(a<{ 
  readonly manager: import('typeorm').EntityManager;
  select: { (sql: string, parameters: readonly Parameter26[]): Promise<unknown[][]> };
  execute: { (sql: string, parameters?: readonly Parameter26[]): Promise<number> };
  send?: { (sql: string, parameters: readonly Parameter26[]): void }; }>());
is<{ prototype: object; new <Row extends import('typeorm').ObjectLiteral, Value = Row>(store: root.SqlStore, entity: import('typeorm').EntitySchema<Row>, toValue?: (row: Row) => Value, shortened?: Expressions27): root.SqlTable<Row, Value>;  }>(root.SqlTable);
(<Row extends import('typeorm').ObjectLiteral, Value = Row>() => { is<{ 
  among: { (where: root.Where, column: string, values: readonly string[]): root.Where };
  select: { (where: root.Where, order?: string, limit?: number): root.Stored<Value[]> };
  selectOne: { (argument0: root.Where): root.Stored<Value | undefined> };
  selectByIds: { (where: root.Where, ids: readonly string[]): root.Stored<Value[]> };
  sliceById: { (where: root.Where, direction: 'ASC' | 'DESC', argument2: root.Slice<string>): root.Stored<Value[]> };
  count: { (where: root.Where): root.Stored<number> };
  insert: { (rows: readonly Row[]): root.Stored<number> };
  insertOne: { (row: Row): root.Stored<boolean> };
  append: { (rows: readonly Row[]): root.Stored<unknown> };
  upsert: { (row: Row): root.Stored<unknown> };
  update: { (where: import('typeorm').FindOptionsWhere<Row>, changes: Partial<Row>): root.Stored<number> };
  updateWhere: { (argument0: root.Where, changes: Partial<Row>): root.Stored<number> };
  updateUnlessTaken: { (where: import('typeorm').FindOptionsWhere<Row>, changes: Partial<Row>): root.Stored<boolean> };
  delete: { (where: import('typeorm').FindOptionsWhere<Row>): root.Stored<number> };
  deleteWhere: { (argument0: root.Where): root.Stored<number> };
  take: { (argument0: root.Where): root.Stored<Value[]> }; }>(a<root.SqlTable<Row, Value>>()); });
is<{ prototype: object; 
  readonly all: root.Where;
  of: { (sql: string, ...parameters: (string | number)[]): root.Where };
  owner: { (id: string): root.Where }; }>(root.Where);
is<{ 
  readonly sql: string;
  readonly parameters: readonly Parameter26[];
  and: { (sql: string, ...parameters: (string | number)[]): root.Where };
  andContains: { (column: string, text: string): root.Where };
  andIfGiven: { (sql: string, value: string | number | undefined): root.Where }; }>(a<root.Where>());
is<{ <Repository>(key: layer.Token<Repository> | Extract<import('@nestjs/common').InjectionToken, string | symbol>, implementations: { readonly memory: new (store: root.MemoryStore) => NoInfer<Repository>; readonly sql: new (store: root.SqlStore) => NoInfer<Repository>; }): import('@nestjs/common').FactoryProvider<Repository> }>(root.provideRepository);
is<layer.Token<root.Store>>(root.STORE);
is<root.Store>(a<root.MemoryStore | root.SqlStore>());
is<{ prototype: object;  }>(root.Background);
is<{ 
  register: { (what: string, round: root.Round): root.BackgroundJob };
  onApplicationBootstrap: { (): void };
  onModuleDestroy: { (): Promise<void> }; } & import('@nestjs/common').OnApplicationBootstrap & import('@nestjs/common').OnModuleDestroy>(a<root.Background>());
is<{ 
  dueAt: { (at: root.Instant): root.Stored<unknown> };
  wake: { (): void }; }>(a<root.BackgroundJob>());
is<root.BackgroundJob>(a<{ 
  dueAt: { (at: root.Instant): root.Stored<unknown> };
  wake: { (): void }; }>());
is<{ (user: root.UserId): root.Topic<null> }>(root.accessTopic);
is<layer.Token<root.EventBus>>(root.EVENT_BUS);
is<symbol>(root.GAP);
is<{ 
  publish: { <Message>(topic: root.Topic<Message>, message: Message): root.Stored<unknown> };
  listen: { <Message>(topic: root.Topic<Message>, listener: root.Listener<Message>): () => void }; }>(a<root.EventBus>());
is<root.EventBus>(a<{ 
  publish: { <Message>(topic: root.Topic<Message>, message: Message): root.Stored<unknown> };
  listen: { <Message>(topic: root.Topic<Message>, listener: root.Listener<Message>): () => void }; }>());
(<Message>() => { is<root.Listener<Message>>(a<root.Listener<Message>>()); });
(<Message>() => { is<root.Topic<Message>>(a<root.Topic<Message>>()); });
is<{ prototype: object; new <Event>(start: (push: (event: Event) => void) => () => void): root.Feed<Event>;  }>(root.Feed);
(<Event>() => { is<{ 
  readonly onBreak: (() => void) | undefined;
  next: { (): Promise<IteratorResult<Event>> };
  return: { (): Promise<IteratorResult<Event>> };
  [Symbol.asyncIterator]: { (): object };
  breakOff: { (): void }; } & AsyncIterableIterator<Event>>(a<root.Feed<Event>>()); });
is<{ prototype: object;  }>(root.LocalEventBus);
is<{ 
  publish: { <Message>(topic: root.Topic<Message>, message: Message): root.Stored<unknown> };
  listen: { <Message>(topic: root.Topic<Message>, listener: root.Listener<Message>): () => void }; } & root.EventBus>(a<root.LocalEventBus>());
is<{ prototype: object;  }>(root.AccessGuard);
is<{ 
  canActivate: { (execution: import('@nestjs/common').ExecutionContext): boolean }; } & import('@nestjs/common').CanActivate>(a<root.AccessGuard>());
is<{ (): import('@nestjs/common').CustomDecorator }>(root.Locked);
is<(...dataOrPipes: unknown[]) => ParameterDecorator>(root.Me);
is<{ (): import('@nestjs/common').CustomDecorator }>(root.OpenToApiTokens);
is<{ (): import('@nestjs/common').CustomDecorator }>(root.Public);
is<{ (name: string, node: import('@nestjs/common').Type, argument2?: [string, string]): import('@nestjs/common').Type }>(root.connectionType);
is<{ prototype: object;  }>(root.PageArgs);
is<{ 
  readonly first: number;
  readonly after?: string | null; } & root.PageRequest>(a<root.PageArgs>());
hasKeys<root.PageArgs>('after');
is<(...dataOrPipes: unknown[]) => ParameterDecorator>(root.Address);
is<{ 
  readonly caller: root.Caller | undefined;
  readonly address: string;
  readonly req: object;
  readonly res?: object;
  readonly loaders?: Map<object, unknown>;
  readonly allowance?: OperationAllowance28; }>(a<root.RequestContext>());
hasKeys<root.RequestContext>('res', 'loaders', 'allowance');
is<{ prototype: object;  }>(root.DomainErrorFilter);
is<{ 
  catch: { (argument0: root.DomainException, host: import('@nestjs/common').ArgumentsHost): void }; } & import('@nestjs/core').BaseExceptionFilter>(a<root.DomainErrorFilter>());
is<{ (estimate: { readonly cost: number; } | { readonly items: number; }): MethodDecorator & PropertyDecorator }>(root.Cost);
is<{ (derive: (source: never) => unknown): PropertyDecorator }>(root.Derived);
is<{ <Value extends string>(name: string, description: string, values: Record<Value, string>): Record<Value, Value> }>(root.enumType);
is<{ (event: unknown): unknown }>(root.eventItself);
is<{ (description: string, name?: string): ParameterDecorator }>(root.IdArg);
is<{ (): PropertyDecorator }>(root.LongText);
is<{ (): MethodDecorator & PropertyDecorator }>(root.Secret);
is<{ prototype: object;  }>(root.HostSchema);
is<{ 
  options: { (): Pick<import('@nestjs/apollo').ApolloDriverConfig, 'context' | 'transformSchema' | 'buildSchemaOptions'> };
  context: { (source: Source29, reply?: object): Promise<root.RequestContext> }; }>(a<root.HostSchema>());
is<{ (argument0: { allowance?: any; }): root.ReadAllowance<root.ReadRefusal> }>(root.allowanceOf);
is<root.ReadRefusal>(a<root.LimitExceeded | root.RateLimited>());
is<{ prototype: object; new <Key, Value>(fetch: Fetch30<Key, Value>, belongsTo: (value: Value) => unknown, identify: (key: Key) => unknown): root.Relation<Key, Value>; 
  byKey: { <Key, Value>(fetch: Fetch30<Key, Value>, belongsTo: (value: Value) => Key | null): root.Relation<Key, Value> };
  byId: { <Key, Value extends { readonly id: Key; }>(fetch: Fetch30<Key, Value>): root.Relation<Key, Value> }; }>(root.Relation);
(<Key, Value>() => { is<{ 
  one: { (context: root.RequestContext, key: Key | null): root.Related<Value> };
  many: { (context: root.RequestContext, key: Key, info?: import('graphql').GraphQLResolveInfo): Promise<Value[]> }; }>(a<root.Relation<Key, Value>>()); });
(<Value>() => { is<root.Related<Value>>(a<root.Related<Value>>()); });
is<import('graphql').GraphQLScalarType<Date, string>>(root.DateTimeScalar);
is<{ (name: string, description: string): import('graphql').GraphQLScalarType<string, string> }>(root.textScalar);
is<{ prototype: object;  }>(root.StrataTypes);
is<{  }>(a<root.StrataTypes>());
is<{ prototype: object; new (error: root.ExpectedError): root.DomainException;  }>(root.DomainException);
is<{ 
  readonly error: root.ExpectedError;
  readonly extensions: Extensions31; } & import('@nestjs/common').IntrinsicException>(a<root.DomainException>());
is<{ <Value>(pending: Result<Value, root.ExpectedError> | ResultAsync<Value, root.ExpectedError>): Promise<Value> }>(root.unwrap);
is<{ 
  readonly base: string;
  readonly publicBase: string;
  addressOf: { (request: import('node:http').IncomingMessage): string };
  count: { (caller: root.Caller | undefined, address: string): root.RateLimited | undefined }; }>(a<root.Site>());
is<root.Site>(a<{ 
  readonly base: string;
  readonly publicBase: string;
  addressOf: { (request: import('node:http').IncomingMessage): string };
  count: { (caller: root.Caller | undefined, address: string): root.RateLimited | undefined }; }>());
is<{ 
  readonly request: import('node:http').IncomingMessage;
  readonly body: import('node:stream').Readable;
  readonly req: object;
  readonly res: object; }>(a<root.Exchange>());
is<{ <Refusal>(stream: import('node:stream').Readable, check: (bytes: number) => Refusal | undefined): Promise<Result<Buffer, Refusal>> }>(root.readBody);
is<{ 
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body?: string | Buffer | import('node:stream').Readable; }>(a<root.Reply>());
hasKeys<root.Reply>('body');
is<root.Method>(a<'GET' | 'POST' | 'OPTIONS' | 'PUT' | 'DELETE' | 'PROPFIND' | 'PROPPATCH' | 'REPORT' | 'MKCOL' | 'MKCALENDAR' | 'MOVE' | 'COPY'>());
is<{ prototype: object;  }>(root.FeatureRoutes);
is<{ 
  add: { (make: (site: root.Site) => root.Route[]): void };
  on: { (site: root.Site): root.Route[] }; }>(a<root.FeatureRoutes>());
is<{ 
  readonly path: string;
  readonly methods: readonly root.Method[];
  readonly ifFree?: boolean;
  handle: { (exchange: root.Exchange): root.Reply | Promise<root.Reply> };
  unreadable?: { (request: import('node:http').IncomingMessage, status: number): root.Reply }; }>(a<root.Route>());
hasKeys<root.Route>('ifFree', 'unreadable');
is<root.Route>(a<{ 
  readonly path: string;
  readonly methods: readonly root.Method[];
  readonly ifFree?: boolean;
  handle: { (exchange: root.Exchange): root.Reply | Promise<root.Reply> };
  unreadable?: { (request: import('node:http').IncomingMessage, status: number): root.Reply }; }>());
is<{ (argument0: import('node:http').IncomingMessage): string }>(root.pathOf);
is<{ (reply: root.Reply): reply is root.Reply & { readonly body: string | Buffer; } }>(root.isWorthCompressing);
is<{ (reply: root.Reply & { readonly body: string | Buffer; }, acceptEncoding: string | undefined): root.Reply | Promise<root.Reply> }>(root.compress);
is<{ <Coding extends string>(header: string | undefined, offered: readonly Coding[]): Coding | undefined }>(root.chooseCoding);
is<{ prototype: object;  }>(root.ApiTokenAuthenticator);
is<{ 
  authenticate: { (secret: string): root.Stored<root.Caller | undefined> }; } & root.Authenticator>(a<root.ApiTokenAuthenticator>());
is<{ 
  readonly ownerId: root.UserId;
  readonly id: root.ApiTokenId;
  readonly name: string;
  readonly scope: root.TokenScope;
  readonly tokenHash: string;
  readonly passwordMark: string;
  readonly createdAt: root.Instant;
  readonly expiresAt: root.Instant | null;
  readonly lastUsedAt: root.Instant | null; }>(a<root.ApiToken>());
is<root.ApiTokenId>(a<root.Id<'token'>>());
is<root.Id<'token'>>(a<root.ApiTokenId>());
is<root.TokenScope>(a<((readonly ["READ_TODOS", "WRITE_TODOS"]))[number]>());
is<layer.Token<root.ApiTokenRepository>>(root.API_TOKEN_REPOSITORY);
is<{ 
  findByHash: { (tokenHash: string): root.Stored<root.ApiToken | undefined> };
  all: { (owner: root.UserId): root.Stored<root.ApiToken[]> };
  insert: { (token: root.ApiToken): root.Stored<unknown> };
  markUsed: { (owner: root.UserId, id: root.ApiTokenId, at: root.Instant): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.ApiTokenId): root.Stored<unknown> }; }>(a<root.ApiTokenRepository>());
is<root.ApiTokenRepository>(a<{ 
  findByHash: { (tokenHash: string): root.Stored<root.ApiToken | undefined> };
  all: { (owner: root.UserId): root.Stored<root.ApiToken[]> };
  insert: { (token: root.ApiToken): root.Stored<unknown> };
  markUsed: { (owner: root.UserId, id: root.ApiTokenId, at: root.Instant): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.ApiTokenId): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.ApiTokenService);
is<{ 
  all: { (actor: root.Actor): root.Stored<root.ApiToken[]> };
  create: { (caller: root.Caller, input: ApiTokenInput33): ResultAsync<NewApiToken32, unknown> };
  revoke: { (actor: root.Actor, id: string): ResultAsync<root.ApiTokenId, unknown> }; }>(a<root.ApiTokenService>());
is<{ prototype: object;  }>(root.ApiTokensModule);
is<{  }>(a<root.ApiTokensModule>());
is<{ prototype: object;  }>(root.MemoryApiTokenRepository);
is<{ 
  findByHash: { (tokenHash: string): root.Stored<root.ApiToken | undefined> };
  all: { (owner: root.UserId): root.Stored<root.ApiToken[]> };
  insert: { (token: root.ApiToken): root.Stored<unknown> };
  markUsed: { (owner: root.UserId, id: root.ApiTokenId, lastUsedAt: root.Instant): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.ApiTokenId): root.Stored<unknown> }; } & root.ApiTokenRepository>(a<root.MemoryApiTokenRepository>());
is<{ prototype: object;  }>(root.AuthService);
is<{ 
  signUp: { (input: root.NewUser, address: string): ResultAsync<SignedIn34, unknown> };
  signIn: { (alias: string, password: string, address: string): ResultAsync<SignedIn34, unknown> };
  changePassword: { (actor: root.Actor, currentPassword: string, newPassword: string, address: string): ResultAsync<SignedIn34, unknown> };
  resetPassword: { (actor: root.Actor, id: string, newPassword: string): ResultAsync<root.User, unknown> };
  recover: { (alias: string, newPassword: string): ResultAsync<root.User, unknown> }; }>(a<root.AuthService>());
is<{ 
  readonly tokenHash: string;
  readonly ownerId: root.UserId;
  readonly expiresAt: root.Instant; }>(a<root.Session>());
is<layer.Token<root.SessionRepository>>(root.SESSION_REPOSITORY);
is<{ 
  find: { (tokenHash: string): root.Stored<FoundSession36 | undefined> };
  insert: { (session: root.Session): root.Stored<unknown> };
  remove: { (tokenHash: string): root.Stored<unknown> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> };
  removeExpired: { (now: root.Instant): root.Stored<number> }; }>(a<root.SessionRepository>());
is<root.SessionRepository>(a<{ 
  find: { (tokenHash: string): root.Stored<FoundSession36 | undefined> };
  insert: { (session: root.Session): root.Stored<unknown> };
  remove: { (tokenHash: string): root.Stored<unknown> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> };
  removeExpired: { (now: root.Instant): root.Stored<number> }; }>());
is<{ prototype: object;  }>(root.SessionService);
is<{ 
  authenticate: { (token: string): root.Stored<root.Caller | undefined> };
  start: { (user: root.User): root.Stored<SignedIn34> };
  end: { (caller: root.Caller): root.Stored<unknown> };
  removeExpired: { (): root.Stored<number> };
  endAllOf: { (owner: root.UserId): root.Stored<unknown> }; } & root.Authenticator>(a<root.SessionService>());
is<{ prototype: object;  }>(root.MemorySessionRepository);
is<{ 
  find: { (tokenHash: string): root.Stored<root.Session | undefined> };
  insert: { (session: root.Session): root.Stored<unknown> };
  remove: { (tokenHash: string): root.Stored<unknown> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> };
  removeExpired: { (now: root.Instant): root.Stored<number> }; } & root.SessionRepository>(a<root.MemorySessionRepository>());
is<{ prototype: object;  }>(root.MemoryThrottleRepository);
is<{ 
  find: { (key: string): root.Stored<root.Throttle | undefined> };
  save: { (throttle: root.Throttle): root.Stored<unknown> };
  remove: { (key: string): root.Stored<unknown> };
  removeExpired: { (now: root.Instant): root.Stored<number> }; } & root.ThrottleRepository>(a<root.MemoryThrottleRepository>());
is<layer.Token<root.ThrottleRepository>>(root.THROTTLE_REPOSITORY);
is<{ 
  readonly key: string;
  readonly count: number;
  readonly endsAt: root.Instant; }>(a<root.Throttle>());
is<{ 
  find: { (key: string): root.Stored<root.Throttle | undefined> };
  save: { (throttle: root.Throttle): root.Stored<unknown> };
  remove: { (key: string): root.Stored<unknown> };
  removeExpired: { (now: root.Instant): root.Stored<number> }; }>(a<root.ThrottleRepository>());
is<root.ThrottleRepository>(a<{ 
  find: { (key: string): root.Stored<root.Throttle | undefined> };
  save: { (throttle: root.Throttle): root.Stored<unknown> };
  remove: { (key: string): root.Stored<unknown> };
  removeExpired: { (now: root.Instant): root.Stored<number> }; }>());
is<{ prototype: object;  }>(root.ThrottleService);
is<{ 
  countSignUp: { (address: string): ResultAsync<unknown, unknown> };
  guess: { (alias: string, address: string, check: () => Promise<boolean>, account?: root.UserId): ResultAsync<boolean, unknown> };
  lookUpCode: { <Value>(user: root.UserId, address: string, find: () => root.Stored<Value | undefined>): ResultAsync<Value | undefined, unknown> };
  removeExpired: { (): root.Stored<number> }; }>(a<root.ThrottleService>());
is<root.ThrottleError>(a<root.RateLimited | root.StoreUnavailable>());
is<{ prototype: object;  }>(root.CaldavModule);
is<{  }>(a<root.CaldavModule>());
is<{ prototype: object;  }>(root.AttemptType);
is<{ 
  readonly id: string;
  readonly resultAttempt: number;
  readonly correct: boolean;
  readonly solution: number;
  readonly points: number;
  readonly newBadges: Badge37[];
  readonly createdAt: number;
  readonly milliseconds?: number; }>(a<root.AttemptType>());
hasKeys<root.AttemptType>('milliseconds');
is<{ prototype: object;  }>(root.ChallengeType);
is<{ 
  readonly id: string;
  readonly valueA: number;
  readonly valueB: number;
  readonly origin: ChallengeOrigin38;
  readonly answered: boolean;
  readonly createdAt: number; }>(a<root.ChallengeType>());
is<{ prototype: object;  }>(root.LeaderboardRowType);
is<{ 
  readonly rank: number;
  readonly player: root.PlayerType;
  readonly points: number;
  readonly badges: Badge37[]; }>(a<root.LeaderboardRowType>());
is<Record<"ALL_TIME" | "THIS_WEEK", "ALL_TIME" | "THIS_WEEK">>(root.PeriodEnum);
is<{ prototype: object;  }>(root.PracticeStatsType);
is<{ 
  readonly points: number;
  readonly streak: number;
  readonly bestStreak: number;
  readonly badges: Badge37[];
  readonly facts: FactStatsType40[]; } & AttemptCounts39>(a<root.PracticeStatsType>());
is<{ 
  readonly ownerId: root.UserId;
  readonly id: root.AttemptId;
  readonly challengeId: root.ChallengeId;
  readonly resultAttempt: number;
  readonly solution: number;
  readonly points: number;
  readonly newBadges: readonly Badge37[];
  readonly createdAt: root.Instant;
  readonly milliseconds?: number; }>(a<root.Attempt>());
hasKeys<root.Attempt>('milliseconds');
is<root.AttemptId>(a<root.Id<'attempt'>>());
is<root.Id<'attempt'>>(a<root.AttemptId>());
is<layer.Token<root.AttemptRepository>>(root.ATTEMPT_REPOSITORY);
is<{ 
  find: { (owner: root.UserId, id: root.AttemptId): root.Stored<root.Attempt | undefined> };
  list: { (owner: root.UserId, slice: root.Slice<root.AttemptId>): root.Stored<root.Attempt[]> };
  count: { (owner: root.UserId): root.Stored<number> };
  insert: { (attempt: root.Attempt): root.Stored<unknown> }; }>(a<root.AttemptRepository>());
is<root.AttemptRepository>(a<{ 
  find: { (owner: root.UserId, id: root.AttemptId): root.Stored<root.Attempt | undefined> };
  list: { (owner: root.UserId, slice: root.Slice<root.AttemptId>): root.Stored<root.Attempt[]> };
  count: { (owner: root.UserId): root.Stored<number> };
  insert: { (attempt: root.Attempt): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.AttemptService);
is<{ 
  get: { (actor: root.Actor, id: string): ResultAsync<root.Attempt, unknown> };
  page: { (actor: root.Actor, alias: string | null | undefined, request: root.PageRequest): AnyError<root.PageResult<root.Attempt, root.Forbidden | root.NotFound>> };
  challengesOf: { (attempts: readonly root.Attempt[]): root.Stored<root.Challenge[]> };
  answer: { (actor: root.Actor, id: string, resultAttempt: number, time?: number | null): ResultAsync<root.Attempt, unknown> }; }>(a<root.AttemptService>());
is<{ 
  readonly ownerId: root.UserId;
  readonly id: root.ChallengeId;
  readonly origin: ChallengeOrigin38;
  readonly answered: boolean;
  readonly createdAt: root.Instant; } & root.Factors>(a<root.Challenge>());
is<root.ChallengeId>(a<root.Id<'challenge'>>());
is<root.Id<'challenge'>>(a<root.ChallengeId>());
is<import('zod').z.ZodPipe<import('zod').z.ZodArray<import('zod').z.ZodNumber>, import('zod').z.ZodTransform<number[], number[]>>>(root.tablesSchema);
is<layer.Token<root.ChallengeRepository>>(root.CHALLENGE_REPOSITORY);
is<{ 
  find: { (owner: root.UserId, id: root.ChallengeId): root.Stored<root.Challenge | undefined> };
  findMany: { (owner: root.UserId, ids: readonly root.ChallengeId[]): root.Stored<root.Challenge[]> };
  list: { (owner: root.UserId, answered: boolean | undefined, slice: root.Slice<root.ChallengeId>): root.Stored<root.Challenge[]> };
  count: { (owner: root.UserId, answered: boolean | undefined): root.Stored<number> };
  insert: { (challenge: root.Challenge): root.Stored<unknown> };
  update: { (challenge: root.Challenge): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.ChallengeId): root.Stored<unknown> };
  pruneGenerated: { (owner: root.UserId, keep: number): root.Stored<unknown> }; }>(a<root.ChallengeRepository>());
is<root.ChallengeRepository>(a<{ 
  find: { (owner: root.UserId, id: root.ChallengeId): root.Stored<root.Challenge | undefined> };
  findMany: { (owner: root.UserId, ids: readonly root.ChallengeId[]): root.Stored<root.Challenge[]> };
  list: { (owner: root.UserId, answered: boolean | undefined, slice: root.Slice<root.ChallengeId>): root.Stored<root.Challenge[]> };
  count: { (owner: root.UserId, answered: boolean | undefined): root.Stored<number> };
  insert: { (challenge: root.Challenge): root.Stored<unknown> };
  update: { (challenge: root.Challenge): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.ChallengeId): root.Stored<unknown> };
  pruneGenerated: { (owner: root.UserId, keep: number): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.ChallengeService);
is<{ 
  get: { (actor: root.Actor, id: string): ResultAsync<root.Challenge, unknown> };
  page: { (actor: root.Actor, answered: boolean | undefined, request: root.PageRequest): AnyError<root.PageResult<root.Challenge>> };
  createRandom: { (actor: root.Actor, min: number, max: number): ResultAsync<root.Challenge, unknown> };
  createNext: { (actor: root.Actor, difficulty: Difficulty41): root.Stored<root.Challenge> };
  createNextIn: { (actor: root.Actor, difficulty: Difficulty41, tables: readonly number[]): ResultAsync<root.Challenge, unknown> };
  create: { (actor: root.Actor, input: NewChallenge42): ResultAsync<root.Challenge, unknown> };
  update: { (actor: root.Actor, id: string, input: ChallengeChanges43): ResultAsync<root.Challenge, unknown> };
  remove: { (actor: root.Actor, id: string): ResultAsync<root.ChallengeId, unknown> }; }>(a<root.ChallengeService>());
is<layer.Token<root.CheckRepository>>(root.CHECK_REPOSITORY);
is<{ 
  find: { (owner: root.UserId, id: CheckId45): root.Stored<Check44 | undefined> };
  list: { (owner: root.UserId, limit: number): root.Stored<Check44[]> };
  lastFinished: { (owners: readonly root.UserId[]): root.Stored<Check44[]> };
  save: { (check: Check44): root.Stored<unknown> };
  pruneBefore: { (owner: root.UserId, id: CheckId45): root.Stored<unknown> }; }>(a<root.CheckRepository>());
is<root.CheckRepository>(a<{ 
  find: { (owner: root.UserId, id: CheckId45): root.Stored<Check44 | undefined> };
  list: { (owner: root.UserId, limit: number): root.Stored<Check44[]> };
  lastFinished: { (owners: readonly root.UserId[]): root.Stored<Check44[]> };
  save: { (check: Check44): root.Stored<unknown> };
  pruneBefore: { (owner: root.UserId, id: CheckId45): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.CheckService);
is<{ 
  recent: { (actor: root.Actor): root.Stored<Check44[]> };
  start: { (argument0: root.Actor): root.Stored<Check44> };
  finish: { (actor: root.Actor, id: string, given: readonly CheckAnswer47[]): ResultAsync<Check44, unknown> }; }>(a<root.CheckService>());
is<layer.Token<root.AbsenceRepository>>(root.ABSENCE_REPOSITORY);
is<{ 
  among: { (users: readonly root.UserId[]): root.Stored<root.UserId[]> };
  set: { (user: root.UserId, isAbsent: boolean): root.Stored<unknown> }; }>(a<root.AbsenceRepository>());
is<root.AbsenceRepository>(a<{ 
  among: { (users: readonly root.UserId[]): root.Stored<root.UserId[]> };
  set: { (user: root.UserId, isAbsent: boolean): root.Stored<unknown> }; }>());
is<{ 
  readonly rank: number;
  readonly player: root.Player;
  readonly points: number;
  readonly badges: readonly Badge37[]; }>(a<root.LeaderboardRow>());
is<import('zod').z.ZodObject<{ period: import('zod').z.ZodEnum<{ ALL_TIME: "ALL_TIME"; THIS_WEEK: "THIS_WEEK"; }>; first: import('zod').z.ZodNumber; }, import('zod').z.core.$strip>>(root.leaderboardSchema);
is<{ 
  readonly period: root.LeaderboardPeriod;
  readonly first: number; }>(a<root.LeaderboardRequest>());
is<root.LeaderboardPeriod>(a<((readonly ["ALL_TIME", "THIS_WEEK"]))[number]>());
is<{ (scores: readonly root.Score[], players: readonly root.Player[], period: root.LeaderboardPeriod): root.LeaderboardRow[] }>(root.ranked);
is<{ prototype: object;  }>(root.LeaderboardService);
is<{ 
  top: { (request: root.LeaderboardRequest): ResultAsync<root.LeaderboardRow[], unknown> }; }>(a<root.LeaderboardService>());
is<layer.Token<root.LeaderboardSettings>>(root.LEADERBOARD_SETTINGS);
is<{ 
  readonly isOn: boolean; }>(a<root.LeaderboardSettings>());
is<{ prototype: object;  }>(root.VisibilityService);
is<{ 
  readonly serverWide: root.LeaderboardSettings;
  setShown: { (actor: root.Actor, shown: boolean): root.Stored<boolean> };
  hiddenAmong: { (users: readonly root.UserId[]): root.Stored<root.UserId[]> };
  shownOf: { (scores: readonly root.Score[]): root.Stored<root.Score[]> }; }>(a<root.VisibilityService>());
is<root.ChallengeSelector>(root.adaptiveSelector);
is<{ 
  readonly valueA: number;
  readonly valueB: number; }>(a<root.Factors>());
is<readonly root.Factors[]>(root.FACTS);
is<{ 
  readonly turns: number;
  readonly skill: number;
  readonly tables: readonly number[];
  readonly facts: Readonly<Record<number, FactRecord48>>;
  readonly recent: readonly number[]; }>(a<root.Knowledge>());
is<root.Knowledge>(root.NO_KNOWLEDGE);
is<{ (knowledge: root.Knowledge, fact: number, now: root.Instant): number }>(root.chanceOf);
is<layer.Token<root.ChallengeSelector>>(root.CHALLENGE_SELECTOR);
is<{ 
  select: { (situation: root.Situation, random: root.Random): root.Factors }; }>(a<root.ChallengeSelector>());
is<root.ChallengeSelector>(a<{ 
  select: { (situation: root.Situation, random: root.Random): root.Factors }; }>());
is<{ 
  readonly knowledge: root.Knowledge;
  readonly difficulty: Difficulty41;
  readonly previous: root.Factors | undefined;
  readonly now: root.Instant;
  readonly tables?: readonly number[]; }>(a<root.Situation>());
hasKeys<root.Situation>('tables');
is<{ 
  readonly score: root.Score;
  readonly knowledge: root.Knowledge; }>(a<root.Learner>());
is<{ 
  readonly facts: readonly FactStats49[]; } & root.Score>(a<root.PracticeStats>());
is<{ (argument0: root.Learner, now: root.Instant): root.PracticeStats }>(root.statsOf);
is<layer.Token<root.ProgressRepository>>(root.PROGRESS_REPOSITORY);
is<{ 
  findScore: { (owner: root.UserId): root.Stored<root.Score | undefined> };
  findKnowledge: { (owner: root.UserId): root.Stored<root.Knowledge | undefined> };
  findMany?: { (owners: readonly root.UserId[]): root.Stored<root.Learner[]> };
  top: { (week: number | undefined, limit: number): root.Stored<root.Score[]> };
  save: { (score: root.Score, knowledge: root.Knowledge): root.Stored<unknown> }; }>(a<root.ProgressRepository>());
hasKeys<root.ProgressRepository>('findMany');
is<root.ProgressRepository>(a<{ 
  findScore: { (owner: root.UserId): root.Stored<root.Score | undefined> };
  findKnowledge: { (owner: root.UserId): root.Stored<root.Knowledge | undefined> };
  findMany?: { (owners: readonly root.UserId[]): root.Stored<root.Learner[]> };
  top: { (week: number | undefined, limit: number): root.Stored<root.Score[]> };
  save: { (score: root.Score, knowledge: root.Knowledge): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.ProgressService);
is<{ 
  stats: { (actor: root.Actor, alias?: string | null): ResultAsync<root.PracticeStats, unknown> };
  knowledgeOf: { (learner: root.UserId): root.Stored<root.Knowledge> };
  learners: { (ids: readonly root.UserId[]): root.Stored<root.Learner[]> };
  observe: { (learner: root.UserId, recalls: readonly Recall50[]): root.Stored<unknown> };
  count: { (challenge: root.Challenge, isRight: boolean, milliseconds?: number): root.Stored<Reward51> }; }>(a<root.ProgressService>());
is<root.Topic<null>>(root.SCORES_TOPIC);
is<{ (score: root.Score, week: number | undefined): number }>(root.pointsIn);
is<{ 
  readonly ownerId: root.UserId;
  readonly attempts: number;
  readonly correct: number;
  readonly points: number;
  readonly week: number;
  readonly weekPoints: number;
  readonly streak: number;
  readonly bestStreak: number;
  readonly badges: readonly Badge37[]; }>(a<root.Score>());
is<{ (instant: root.Instant): number }>(root.weekOf);
is<{ prototype: object;  }>(root.SetTables);
is<{ 
  register: { (source: Source52): void };
  of: { (learner: root.UserId): root.Stored<number[]> }; }>(a<root.SetTables>());
is<{ prototype: object;  }>(root.MemoryAbsenceRepository);
is<{ 
  among: { (users: readonly root.UserId[]): root.Stored<root.UserId[]> };
  set: { (user: root.UserId, isAbsent: boolean): root.Stored<unknown> }; } & root.AbsenceRepository>(a<root.MemoryAbsenceRepository>());
is<{ prototype: object;  }>(root.MemoryAttemptRepository);
is<{ 
  find: { (owner: root.UserId, id: root.AttemptId): root.Stored<root.Attempt | undefined> };
  list: { (owner: root.UserId, slice: root.Slice<root.AttemptId>): root.Stored<root.Attempt[]> };
  count: { (owner: root.UserId): root.Stored<number> };
  insert: { (attempt: root.Attempt): root.Stored<unknown> }; } & root.AttemptRepository>(a<root.MemoryAttemptRepository>());
is<{ prototype: object;  }>(root.MemoryChallengeRepository);
is<{ 
  find: { (owner: root.UserId, id: root.ChallengeId): root.Stored<root.Challenge | undefined> };
  findMany: { (owner: root.UserId, ids: readonly root.ChallengeId[]): root.Stored<root.Challenge[]> };
  list: { (owner: root.UserId, answered: boolean | undefined, slice: root.Slice<root.ChallengeId>): root.Stored<root.Challenge[]> };
  count: { (owner: root.UserId, answered: boolean | undefined): root.Stored<number> };
  insert: { (challenge: root.Challenge): root.Stored<unknown> };
  update: { (challenge: root.Challenge): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.ChallengeId): root.Stored<unknown> };
  pruneGenerated: { (owner: root.UserId, keep: number): root.Stored<unknown> }; } & root.ChallengeRepository>(a<root.MemoryChallengeRepository>());
is<{ prototype: object;  }>(root.MemoryCheckRepository);
is<{ 
  find: { (owner: root.UserId, id: CheckId45): root.Stored<Check44 | undefined> };
  list: { (owner: root.UserId, limit: number): root.Stored<Check44[]> };
  lastFinished: { (owners: readonly root.UserId[]): root.Stored<Check44[]> };
  save: { (check: Check44): root.Stored<unknown> };
  pruneBefore: { (owner: root.UserId, id: CheckId45): root.Stored<unknown> }; } & root.CheckRepository>(a<root.MemoryCheckRepository>());
is<{ prototype: object;  }>(root.MemoryProgressRepository);
is<{ 
  findScore: { (owner: root.UserId): root.Stored<root.Score | undefined> };
  findKnowledge: { (owner: root.UserId): root.Stored<root.Knowledge | undefined> };
  findMany: { (owners: readonly root.UserId[]): root.Stored<root.Learner[]> };
  top: { (week: number | undefined, limit: number): root.Stored<root.Score[]> };
  save: { (score: root.Score, knowledge: root.Knowledge): root.Stored<unknown> }; } & root.ProgressRepository>(a<root.MemoryProgressRepository>());
is<{ prototype: object;  }>(root.PracticeClassType);
is<{ 
  readonly id: string;
  readonly name: string;
  readonly tables: number[]; }>(a<root.PracticeClassType>());
is<layer.Token<root.ClassRepository>>(root.CLASS_REPOSITORY);
is<{ 
  findByCode: { (joinCode: string): root.Stored<root.PracticeClass | undefined> };
  of: { (user: root.UserId): root.Stored<root.PracticeClass[]> };
  save: { (practiceClass: root.PracticeClass): root.Stored<boolean> };
  remove: { (id: root.ClassId): root.Stored<unknown> };
  enrolments: { (ids: readonly root.ClassId[]): root.Stored<root.Enrolment[]> };
  enrol: { (enrolment: root.Enrolment): root.Stored<unknown> };
  withdraw: { (enrolment: root.Enrolment): root.Stored<boolean> }; }>(a<root.ClassRepository>());
is<root.ClassRepository>(a<{ 
  findByCode: { (joinCode: string): root.Stored<root.PracticeClass | undefined> };
  of: { (user: root.UserId): root.Stored<root.PracticeClass[]> };
  save: { (practiceClass: root.PracticeClass): root.Stored<boolean> };
  remove: { (id: root.ClassId): root.Stored<unknown> };
  enrolments: { (ids: readonly root.ClassId[]): root.Stored<root.Enrolment[]> };
  enrol: { (enrolment: root.Enrolment): root.Stored<unknown> };
  withdraw: { (enrolment: root.Enrolment): root.Stored<boolean> }; }>());
is<{ prototype: object;  }>(root.ClassService);
is<{ 
  all: { (actor: root.Actor): root.Stored<root.PracticeClass[]> };
  create: { (argument0: root.Actor, given: string): ResultAsync<root.PracticeClass, unknown> };
  update: { (actor: root.Actor, id: string, changes: ClassChanges53): ResultAsync<root.PracticeClass, unknown> };
  remove: { (actor: root.Actor, id: string): ResultAsync<root.ClassId, unknown> };
  join: { (actor: root.Actor, typed: string, address: string): ResultAsync<root.PracticeClass, unknown> };
  leave: { (actor: root.Actor, id: string, userId?: string | null): ResultAsync<root.ClassId, unknown> }; }>(a<root.ClassService>());
is<{ prototype: object;  }>(root.ClassesModule);
is<{  }>(a<root.ClassesModule>());
is<layer.Token<root.JoinCodes>>(root.JOIN_CODES);
is<{ 
  next: { (): string }; }>(a<root.JoinCodes>());
is<root.JoinCodes>(a<{ 
  next: { (): string }; }>());
is<root.ClassId>(a<root.Id<'class'>>());
is<root.Id<'class'>>(a<root.ClassId>());
is<{ 
  readonly ownerId: root.UserId;
  readonly classId: root.ClassId; }>(a<root.Enrolment>());
is<{ 
  readonly ownerId: root.UserId;
  readonly id: root.ClassId;
  readonly name: string;
  readonly tables: readonly number[];
  readonly joinCode: string; }>(a<root.PracticeClass>());
is<{ prototype: object;  }>(root.RosterService);
is<{ 
  of: { (classes: readonly root.PracticeClass[]): root.Stored<RosterEntry55[]> }; }>(a<root.RosterService>());
is<{ prototype: object;  }>(root.MemoryClassRepository);
is<{ 
  findByCode: { (joinCode: string): root.Stored<root.PracticeClass | undefined> };
  of: { (user: root.UserId): root.Stored<root.PracticeClass[]> };
  save: { (practiceClass: root.PracticeClass): root.Stored<boolean> };
  remove: { (id: root.ClassId): root.Stored<unknown> };
  enrolments: { (ids: readonly root.ClassId[]): root.Stored<root.Enrolment[]> };
  enrol: { (enrolment: root.Enrolment): root.Stored<unknown> };
  withdraw: { (enrolment: root.Enrolment): root.Stored<boolean> }; } & root.ClassRepository>(a<root.MemoryClassRepository>());
is<{ prototype: object;  }>(root.GameType);
is<{ 
  readonly id: string;
  readonly board: (Piece56 | null)[];
  readonly computer: ComputerLevel57 | null;
  readonly turn: Piece56 | null;
  readonly status: GameStatus58;
  readonly winner: Piece56 | null;
  readonly moves: number[];
  readonly createdAt: number; }>(a<root.GameType>());
is<{ prototype: object;  }>(root.GameEvents);
is<{ 
  announce: { (game: root.Game): root.Stored<unknown> };
  watch: { (actor: root.Actor, only: root.GameId | undefined): root.Feed<root.Game> }; }>(a<root.GameEvents>());
is<{ 
  readonly id: root.GameId;
  readonly crossId: root.UserId | null;
  readonly noughtId: root.UserId | null;
  readonly computer: ComputerLevel57 | null;
  readonly moves: Moves59;
  readonly status: GameStatus58;
  readonly winner: Piece56 | null;
  readonly createdAt: root.Instant; }>(a<root.Game>());
is<root.GameId>(a<root.Id<'game'>>());
is<root.Id<'game'>>(a<root.GameId>());
is<layer.Token<root.GameRepository>>(root.GAME_REPOSITORY);
is<{ 
  find: { (player: root.UserId, id: root.GameId): root.Stored<root.Game | undefined> };
  list: { (player: root.UserId, status: GameStatus58 | undefined, slice: root.Slice<root.GameId>): root.Stored<root.Game[]> };
  count: { (player: root.UserId, status: GameStatus58 | undefined): root.Stored<number> };
  insert: { (game: root.Game): root.Stored<unknown> };
  update: { (game: root.Game, expectedMoves: root.Game['moves']): root.Stored<boolean> };
  removePlayer: { (player: root.UserId): root.Stored<unknown> }; }>(a<root.GameRepository>());
is<root.GameRepository>(a<{ 
  find: { (player: root.UserId, id: root.GameId): root.Stored<root.Game | undefined> };
  list: { (player: root.UserId, status: GameStatus58 | undefined, slice: root.Slice<root.GameId>): root.Stored<root.Game[]> };
  count: { (player: root.UserId, status: GameStatus58 | undefined): root.Stored<number> };
  insert: { (game: root.Game): root.Stored<unknown> };
  update: { (game: root.Game, expectedMoves: root.Game['moves']): root.Stored<boolean> };
  removePlayer: { (player: root.UserId): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.GameService);
is<{ 
  get: { (actor: root.Actor, id: string): ResultAsync<root.Game, unknown> };
  page: { (actor: root.Actor, status: GameStatus58 | undefined, request: root.PageRequest): AnyError<root.PageResult<root.Game>> };
  watch: { (actor: root.Actor, id?: string | null): ResultAsync<root.Feed<root.Game>, unknown> };
  create: { (actor: root.Actor, input: NewGame61): ResultAsync<root.Game, unknown> };
  play: { (actor: root.Actor, id: string, number: number): ResultAsync<root.Game, unknown> };
  resign: { (actor: root.Actor, id: string): ResultAsync<root.Game, unknown> }; }>(a<root.GameService>());
is<{ (random: root.Random): root.Opponent }>(root.computerOpponent);
is<layer.Token<root.Opponent>>(root.OPPONENT);
is<{ 
  choose: { (level: ComputerLevel57, moves: Moves59): Field60 }; }>(a<root.Opponent>());
is<root.Opponent>(a<{ 
  choose: { (level: ComputerLevel57, moves: Moves59): Field60 }; }>());
is<{ prototype: object;  }>(root.MemoryGameRepository);
is<{ 
  find: { (player: root.UserId, id: root.GameId): root.Stored<root.Game | undefined> };
  list: { (player: root.UserId, status: GameStatus58 | undefined, slice: root.Slice<root.GameId>): root.Stored<root.Game[]> };
  count: { (player: root.UserId, status: GameStatus58 | undefined): root.Stored<number> };
  insert: { (game: root.Game): root.Stored<unknown> };
  update: { (argument0: root.Game, expectedMoves: root.Game['moves']): root.Stored<boolean> };
  removePlayer: { (player: root.UserId): root.Stored<unknown> }; } & root.GameRepository>(a<root.MemoryGameRepository>());
is<layer.Token<root.ChannelSettings>>(root.CHANNEL_SETTINGS);
is<{ 
  readonly ntfyUrl: string | undefined;
  readonly ntfyToken: string | undefined;
  readonly pushHosts: readonly string[];
  readonly pushContact: string;
  readonly appUrl: string | undefined; }>(a<root.ChannelSettings>());
is<{ 
  readonly ownerId: root.UserId;
  readonly id: string;
  readonly kind: 'PUSH' | 'NTFY';
  readonly address: string;
  readonly p256dh: string | null;
  readonly auth: string | null; }>(a<root.Channel>());
is<{ 
  readonly publicKey: string;
  readonly privateKey: string; }>(a<root.PushKeys>());
is<{ 
  readonly endpoint: string;
  readonly p256dh: string;
  readonly auth: string; }>(a<root.PushSubscription>());
is<layer.Token<root.ChannelRepository>>(root.CHANNEL_REPOSITORY);
is<{ 
  ofUsers: { (owners: readonly root.UserId[]): root.Stored<root.Channel[]> };
  save: { (channel: root.Channel): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: string): root.Stored<unknown> };
  removeFromAll: { (id: string): root.Stored<unknown> };
  failure: { (owner: root.UserId): root.Stored<string | null> };
  setFailure: { (owner: root.UserId, text: string | null): root.Stored<unknown> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> };
  pushKeys: { (): root.Stored<root.PushKeys | undefined> };
  offerPushKeys: { (keys: root.PushKeys): root.Stored<unknown> }; }>(a<root.ChannelRepository>());
is<root.ChannelRepository>(a<{ 
  ofUsers: { (owners: readonly root.UserId[]): root.Stored<root.Channel[]> };
  save: { (channel: root.Channel): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: string): root.Stored<unknown> };
  removeFromAll: { (id: string): root.Stored<unknown> };
  failure: { (owner: root.UserId): root.Stored<string | null> };
  setFailure: { (owner: root.UserId, text: string | null): root.Stored<unknown> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> };
  pushKeys: { (): root.Stored<root.PushKeys | undefined> };
  offerPushKeys: { (keys: root.PushKeys): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.ChannelService);
is<{ 
  get: { (actor: root.Actor): root.Stored<root.NotificationChannels> };
  addPush: { (actor: root.Actor, input: root.PushSubscription): AnyError<Changed63<root.InvalidInput | root.LimitExceeded>> };
  removePush: { (actor: root.Actor, endpoint: string): AnyError<Changed63<never>> };
  setNtfyTopic: { (actor: root.Actor, given: string | null): AnyError<Changed63<root.InvalidInput>> }; }>(a<root.ChannelService>());
is<{ 
  readonly pushPublicKey: string;
  readonly pushDevices: number;
  readonly ntfyUrl: string | null;
  readonly ntfyTopic: string | null;
  readonly lastFailure: string | null; }>(a<root.NotificationChannels>());
is<{ 
  readonly ownerId: root.UserId;
  readonly notificationId: root.NotificationId;
  readonly channelId: string;
  readonly host: string;
  readonly attempts: number;
  readonly nextAt: root.Instant; }>(a<root.Delivery>());
is<layer.Token<root.DeliveryRepository>>(root.DELIVERY_REPOSITORY);
is<{ 
  earliest: { (except: Busy64, limit: number): root.Stored<root.Delivery[]> };
  insert: { (deliveries: readonly root.Delivery[]): root.Stored<unknown> };
  update: { (delivery: root.Delivery, expectedAttempts: number): root.Stored<boolean> };
  remove: { (delivery: root.Delivery): root.Stored<unknown> }; }>(a<root.DeliveryRepository>());
is<root.DeliveryRepository>(a<{ 
  earliest: { (except: Busy64, limit: number): root.Stored<root.Delivery[]> };
  insert: { (deliveries: readonly root.Delivery[]): root.Stored<unknown> };
  update: { (delivery: root.Delivery, expectedAttempts: number): root.Stored<boolean> };
  remove: { (delivery: root.Delivery): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.Transmitter);
is<{ 
  hostOf: { (argument0: root.Channel): string | undefined };
  send: { (channel: root.Channel, notification: root.Notification, keys: root.PushKeys, stop: AbortSignal): Promise<Outcome65> }; }>(a<root.Transmitter>());
is<{ 
  readonly isStale?: boolean; } & Omit<root.Notification, 'id' | 'readAt' | 'createdAt'>>(a<root.Notice>());
hasKeys<root.Notice>('isStale');
is<{ 
  readonly ownerId: root.UserId;
  readonly id: root.NotificationId;
  readonly kind: root.NotificationKind;
  readonly text: string;
  readonly todoId: root.TodoId | null;
  readonly senderId: root.UserId | null;
  readonly key: string | null;
  readonly readAt: root.Instant | null;
  readonly createdAt: root.Instant; }>(a<root.Notification>());
is<root.NotificationId>(a<root.Id<'notification'>>());
is<root.Id<'notification'>>(a<root.NotificationId>());
is<root.NotificationKind>(a<'REMINDER' | 'ASSIGNED' | 'INVITED'>());
is<layer.Token<root.NotificationRepository>>(root.NOTIFICATION_REPOSITORY);
is<{ 
  findMany: { (owner: root.UserId, ids: readonly root.NotificationId[]): root.Stored<root.Notification[]> };
  list: { (owner: root.UserId, unread: boolean | undefined, slice: root.Slice<root.NotificationId>): root.Stored<root.Notification[]> };
  count: { (owner: root.UserId, unread: boolean | undefined): root.Stored<number> };
  countFrom: { (owner: root.UserId, sender: root.UserId, later: root.Instant): root.Stored<number> };
  insert: { (notifications: readonly root.Notification[]): root.Stored<root.Notification[]> };
  markRead: { (owner: root.UserId, ids: readonly root.NotificationId[] | undefined, at: root.Instant): root.Stored<number> };
  removeExpired: { (until: root.Instant, limit: number): root.Stored<number> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> }; }>(a<root.NotificationRepository>());
is<root.NotificationRepository>(a<{ 
  findMany: { (owner: root.UserId, ids: readonly root.NotificationId[]): root.Stored<root.Notification[]> };
  list: { (owner: root.UserId, unread: boolean | undefined, slice: root.Slice<root.NotificationId>): root.Stored<root.Notification[]> };
  count: { (owner: root.UserId, unread: boolean | undefined): root.Stored<number> };
  countFrom: { (owner: root.UserId, sender: root.UserId, later: root.Instant): root.Stored<number> };
  insert: { (notifications: readonly root.Notification[]): root.Stored<root.Notification[]> };
  markRead: { (owner: root.UserId, ids: readonly root.NotificationId[] | undefined, at: root.Instant): root.Stored<number> };
  removeExpired: { (until: root.Instant, limit: number): root.Stored<number> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.NotificationService);
is<{ 
  page: { (actor: root.Actor, request: root.PageRequest & { readonly unread?: boolean | null; }): AnyError<root.PageResult<root.Notification>> };
  markRead: { (actor: root.Actor, ids?: readonly string[] | null): root.Stored<number> };
  sendTest: { (actor: root.Actor): ResultAsync<root.Notification, unknown> };
  watch: { (actor: root.Actor): root.Feed<root.Notification> }; }>(a<root.NotificationService>());
is<{ prototype: object;  }>(root.Notifier);
is<{ 
  notify: { (notices: readonly root.Notice[]): root.Stored<root.Notification[]> };
  notifyFrom: { (sender: root.UserId, notice: root.Notice): root.Stored<root.Notification | undefined> }; }>(a<root.Notifier>());
is<number>(root.ALL_DAY_MINUTES);
is<{ (minutes: number): boolean }>(root.isLeadTime);
is<number>(root.MAX_REMINDERS);
is<number>(root.MINUTE_MS);
is<{ (argument0: Pick<root.Due, 'at' | 'date'>, recipientZone: string): root.Instant }>(root.remindedFrom);
is<{ (todo: root.Todo, viewer: root.UserId): number[] }>(root.remindersOf);
is<{ (todo: root.Todo, user: root.UserId, minutes: readonly number[]): root.Todo }>(root.withReminders);
is<{ prototype: object;  }>(root.ReminderService);
is<{ 
  set: { (actor: root.Actor, id: string, minutesBefore: readonly number[], argument3?: root.Retryable): ResultAsync<root.Todo, unknown> }; }>(a<root.ReminderService>());
is<{ prototype: object;  }>(root.RemindersModule);
is<{  }>(a<root.RemindersModule>());
is<{ prototype: object;  }>(root.MemoryChannelRepository);
is<{ 
  ofUsers: { (owners: readonly root.UserId[]): root.Stored<root.Channel[]> };
  save: { (channel: root.Channel): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: string): root.Stored<unknown> };
  removeFromAll: { (id: string): root.Stored<unknown> };
  failure: { (owner: root.UserId): root.Stored<string | null> };
  setFailure: { (ownerId: root.UserId, failure: string | null): root.Stored<unknown> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> };
  pushKeys: { (): root.Stored<root.PushKeys | undefined> };
  offerPushKeys: { (keys: root.PushKeys): root.Stored<unknown> }; } & root.ChannelRepository>(a<root.MemoryChannelRepository>());
is<{ prototype: object;  }>(root.MemoryDeliveryRepository);
is<{ 
  earliest: { (argument0: Busy64, limit: number): root.Stored<root.Delivery[]> };
  insert: { (deliveries: readonly root.Delivery[]): root.Stored<unknown> };
  update: { (delivery: root.Delivery, expected: number): root.Stored<boolean> };
  remove: { (delivery: root.Delivery): root.Stored<unknown> }; } & root.DeliveryRepository>(a<root.MemoryDeliveryRepository>());
is<{ prototype: object;  }>(root.MemoryNotificationRepository);
is<{ 
  findMany: { (owner: root.UserId, ids: readonly root.NotificationId[]): root.Stored<root.Notification[]> };
  list: { (owner: root.UserId, unread: boolean | undefined, slice: root.Slice<root.NotificationId>): root.Stored<root.Notification[]> };
  count: { (owner: root.UserId, unread: boolean | undefined): root.Stored<number> };
  countFrom: { (owner: root.UserId, sender: root.UserId, later: root.Instant): root.Stored<number> };
  insert: { (notifications: readonly root.Notification[]): root.Stored<root.Notification[]> };
  markRead: { (owner: root.UserId, ids: readonly root.NotificationId[] | undefined, readAt: root.Instant): root.Stored<number> };
  removeExpired: { (until: root.Instant, limit: number): root.Stored<number> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> }; } & root.NotificationRepository>(a<root.MemoryNotificationRepository>());
is<{ prototype: object;  }>(root.MemoryTimetableRepository);
is<{ 
  firstAt: { (): root.Stored<root.Instant | undefined> };
  allDayOf: { (recipient: root.UserId): root.Stored<root.PlannedReminder[]> };
  insert: { (reminders: readonly root.PlannedReminder[]): root.Stored<unknown> };
  move: { (reminder: root.PlannedReminder): root.Stored<unknown> };
  removeOfTodos: { (ids: readonly root.TodoId[]): root.Stored<unknown> };
  takeDue: { (until: root.Instant, limit: number): root.Stored<root.PlannedReminder[]> };
  removeAllOf: { (recipient: root.UserId): root.Stored<unknown> }; } & root.TimetableRepository>(a<root.MemoryTimetableRepository>());
is<{ prototype: object;  }>(root.ReminderSender);
is<{ 
  expect: { (reminders: readonly root.PlannedReminder[]): root.Stored<unknown> };
  sendDue: { (): root.Stored<root.Instant | undefined> }; }>(a<root.ReminderSender>());
is<layer.Token<root.TimetableRepository>>(root.TIMETABLE_REPOSITORY);
is<{ 
  readonly todoId: root.TodoId;
  readonly recipientId: root.UserId;
  readonly minutes: number;
  readonly ownerId: root.UserId;
  readonly date: root.LocalDate | null;
  readonly at: root.Instant; }>(a<root.PlannedReminder>());
is<{ 
  firstAt: { (): root.Stored<root.Instant | undefined> };
  allDayOf: { (recipient: root.UserId): root.Stored<root.PlannedReminder[]> };
  insert: { (reminders: readonly root.PlannedReminder[]): root.Stored<unknown> };
  move: { (reminder: root.PlannedReminder): root.Stored<unknown> };
  removeOfTodos: { (ids: readonly root.TodoId[]): root.Stored<unknown> };
  takeDue: { (until: root.Instant, limit: number): root.Stored<root.PlannedReminder[]> };
  removeAllOf: { (recipient: root.UserId): root.Stored<unknown> }; }>(a<root.TimetableRepository>());
is<root.TimetableRepository>(a<{ 
  firstAt: { (): root.Stored<root.Instant | undefined> };
  allDayOf: { (recipient: root.UserId): root.Stored<root.PlannedReminder[]> };
  insert: { (reminders: readonly root.PlannedReminder[]): root.Stored<unknown> };
  move: { (reminder: root.PlannedReminder): root.Stored<unknown> };
  removeOfTodos: { (ids: readonly root.TodoId[]): root.Stored<unknown> };
  takeDue: { (until: root.Instant, limit: number): root.Stored<root.PlannedReminder[]> };
  removeAllOf: { (recipient: root.UserId): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.AssignmentService);
is<{ 
  assign: { (actor: root.Actor, id: string, userIds: readonly string[], argument3?: root.Retryable): ResultAsync<root.Todo, unknown> }; }>(a<root.AssignmentService>());
is<{ 
  readonly invitedAt: root.Instant;
  readonly acceptedAt: root.Instant | null; } & root.Grant>(a<root.Membership>());
is<layer.Token<root.MembershipRepository>>(root.MEMBERSHIP_REPOSITORY);
is<{ 
  around: { (user: root.UserId): root.Stored<root.Membership[]> };
  ofUser: { (user: root.UserId): root.Stored<root.Membership[]> };
  ofOwner: { (owner: root.UserId): root.Stored<root.Membership[]> };
  ofLists: { (lists: readonly root.ListHome[]): root.Stored<root.Membership[]> };
  save: { (membership: root.Membership): root.Stored<unknown> };
  remove: { (membership: root.Membership): root.Stored<unknown> }; }>(a<root.MembershipRepository>());
is<root.MembershipRepository>(a<{ 
  around: { (user: root.UserId): root.Stored<root.Membership[]> };
  ofUser: { (user: root.UserId): root.Stored<root.Membership[]> };
  ofOwner: { (owner: root.UserId): root.Stored<root.Membership[]> };
  ofLists: { (lists: readonly root.ListHome[]): root.Stored<root.Membership[]> };
  save: { (membership: root.Membership): root.Stored<unknown> };
  remove: { (membership: root.Membership): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.Roster);
is<{ 
  admit: { (operation: root.Operation, invited: root.Membership): root.Stored<unknown> };
  dismiss: { (operation: root.Operation, leaving: readonly root.Membership[]): root.Stored<unknown> };
  changeRole: { (operation: root.Operation, member: root.Membership): root.Stored<unknown> };
  tellOfLoss: { (operation: root.Operation, member: root.Membership, spots: readonly root.Spot[]): root.Stored<unknown> };
  spotsIn: { (argument0: root.Operation, argument1: root.ListHome, enough?: number): root.Stored<root.Spot[]> }; }>(a<root.Roster>());
is<{ prototype: object;  }>(root.SharingModule);
is<{  }>(a<root.SharingModule>());
is<{ prototype: object;  }>(root.SharingService);
is<{ 
  membersOf: { (lists: readonly root.TodoList[]): root.Stored<root.ListMember[]> };
  invitations: { (actor: root.Actor): root.Stored<root.Invitation[]> };
  share: { (actor: root.Actor, id: string, alias: string, role: root.ListRole): ResultAsync<root.TodoList, unknown> };
  answer: { (actor: root.Actor, id: string, accept: boolean): ResultAsync<root.TodoList | null, unknown> };
  unshare: { (actor: root.Actor, id: string, user: string): ResultAsync<root.TodoListId, unknown> }; }>(a<root.SharingService>());
is<{ 
  readonly listId: root.TodoListId;
  readonly listName: string;
  readonly from: root.Player;
  readonly role: root.ListRole; }>(a<root.Invitation>());
is<{ 
  readonly listId: root.TodoListId;
  readonly player: root.Player;
  readonly role: root.ListRole;
  readonly accepted: boolean; }>(a<root.ListMember>());
is<{ prototype: object;  }>(root.MemoryMembershipRepository);
is<{ 
  around: { (user: root.UserId): root.Stored<root.Membership[]> };
  ofUser: { (user: root.UserId): root.Stored<root.Membership[]> };
  ofOwner: { (owner: root.UserId): root.Stored<root.Membership[]> };
  ofLists: { (lists: readonly root.ListHome[]): root.Stored<root.Membership[]> };
  save: { (membership: root.Membership): root.Stored<unknown> };
  remove: { (membership: root.Membership): root.Stored<unknown> }; } & root.MembershipRepository>(a<root.MemoryMembershipRepository>());
is<{ prototype: object;  }>(root.ExportService);
is<{ 
  export: { (actor: root.Actor, format: FormatName67, options?: ExportOptions68): ResultAsync<string[], unknown> };
  stream: { (actor: root.Actor, format: FormatName67, sink: Sink69, argument3?: Pick<ExportOptions68, 'listId'>): ResultAsync<void, unknown> }; }>(a<root.ExportService>());
is<{ prototype: object;  }>(root.ImportService);
is<{ 
  import: { (actor: root.Actor, bytes: Uint8Array, options?: ImportOptions80): ResultAsync<Imported71, unknown> }; }>(a<root.ImportService>());
is<{ prototype: object;  }>(root.TodoMatcher);
is<{ 
  match: { (reach: root.Reach, owner: root.UserId, file: Understood74): root.Stored<Matches85> }; }>(a<root.TodoMatcher>());
is<{ 
  readonly now: root.Instant;
  readonly timeZone: string;
  readonly keepsReminders?: boolean;
  readonly columns?: ColumnChoice86 | null; }>(a<root.icalendar.Setting>());
hasKeys<root.icalendar.Setting>('keepsReminders', 'columns');
is<{ (alarm: root.icalendar.Component, todo: root.icalendar.Component, due: root.Due, zones: root.icalendar.CalendarZones): number | undefined }>(root.icalendar.readAlarm);
is<{ (minutesBefore: number, due: root.Due, title: string): string[] }>(root.icalendar.alarmLines);
is<{ (value: string): number | undefined }>(root.icalendar.readDuration);
is<{ prototype: object; new (timeZone: string): root.icalendar.CalendarZones;  }>(root.icalendar.CalendarZones);
is<{ 
  readonly timeZone: string;
  define: { (component: root.icalendar.Component): void };
  dueOf: { (value: CalendarTime88, repeats: boolean): PlacedDue87 };
  instantOf: { (value: CalendarTime88): root.Instant }; }>(a<root.icalendar.CalendarZones>());
is<{ 
  readonly kind: 'component';
  readonly name: string;
  readonly line: number;
  readonly properties: root.icalendar.Property[];
  readonly children: root.icalendar.Component[]; }>(a<root.icalendar.Component>());
is<{ (argument0: root.icalendar.Component, name: string): root.icalendar.Property | undefined }>(root.icalendar.firstOf);
is<{ (argument0: root.icalendar.Property): string }>(root.icalendar.nameIn);
is<{ 
  readonly kind: 'property';
  readonly line: number;
  readonly name: string;
  readonly parameters: string;
  readonly value: string; }>(a<root.icalendar.Property>());
is<{ (line: number, text: string): root.icalendar.Property }>(root.icalendar.toProperty);
is<{ (text: string): Generator<root.icalendar.Property | Pause89> }>(root.icalendar.propertiesOf);
is<{ (line: string): string }>(root.icalendar.foldLine);
is<{ (bytes: Buffer): Buffer }>(root.icalendar.withWholeCharacters);
is<{ (value: string): string }>(root.icalendar.unescapeText);
is<{ (argument0: root.icalendar.Property, name: string): string | undefined }>(root.icalendar.parameterOf);
is<{ (text: string): string }>(root.icalendar.escapeText);
is<{ (due: root.Due, argument1: root.Recurrence): Map<string, string> }>(root.icalendar.remainingRule);
is<root.icalendar.CalendarField>(a<'stamp' | 'title' | 'notes' | 'priority' | 'tags' | 'parent' | 'due' | 'recurrence' | 'status'>());
is<{ (todo: ExportedTodo91): Record<root.icalendar.CalendarField, string[]> }>(root.icalendar.fieldLines);
is<{ (argument0: Pick<root.Due, 'date' | 'time' | 'timeZone'>): string }>(root.icalendar.timeOf);
is<{ (property: root.icalendar.Property): CalendarTime88 | undefined }>(root.icalendar.readTime);
is<{ (component: root.icalendar.Component, zones: root.icalendar.CalendarZones, calendarName?: string): FileTodo76 }>(root.icalendar.readTodo);
is<{ (component: root.icalendar.Component): boolean }>(root.icalendar.isCancelled);
is<{ (timeZone: string, first: root.Instant, last: root.Instant, now: root.Instant, yearsAhead?: number): Generator<string> }>(root.icalendar.writeZone);
is<{ (text: string, substitute: string): string }>(root.icalendar.replaceLineBreaks);
is<{ (text: string): root.icalendar.Timestamp | undefined }>(root.icalendar.parseTimestamp);
is<{ (instant: root.Instant): string }>(root.icalendar.compactTimestamp);
is<{ 
  readonly date: root.LocalDate;
  readonly time?: root.LocalTime;
  readonly clock: number;
  readonly offset?: number; }>(a<root.icalendar.Timestamp>());
hasKeys<root.icalendar.Timestamp>('time', 'offset');
is<{ prototype: object; new (setting: root.icalendar.Setting, warnings: root.icalendar.Warnings): root.icalendar.Settler;  }>(root.icalendar.Settler);
is<{ 
  settle: { (todo: FileTodo76): Draft75 }; }>(a<root.icalendar.Settler>());
is<{ prototype: object;  }>(root.icalendar.Warnings);
is<{ 
  add: { (line: number | null, whole: string): void };
  list: { (): ImportWarning73[] }; }>(a<root.icalendar.Warnings>());
is<{ prototype: object;  }>(root.TodoListType);
is<{ 
  readonly id: string;
  readonly name: string; }>(a<root.TodoListType>());
is<{ prototype: object;  }>(root.TodoType);
is<{ 
  readonly id: string;
  readonly title: string;
  readonly notes: string;
  readonly completed: boolean;
  readonly completedAt: number | null;
  readonly priority: root.Priority;
  readonly due: DueType92 | null;
  readonly recurrence: RecurrenceType93 | null;
  readonly tags: string[];
  readonly position: number;
  readonly version: number;
  readonly createdAt: number;
  readonly updatedAt: number; }>(a<root.TodoType>());
is<import('zod').z.ZodObject<{ date: import('zod').z.ZodType<string, string, import('zod').z.core.$ZodTypeInternals<string, string>>; time: import('zod').z.ZodOptional<import('zod').z.ZodNullable<import('zod').z.ZodType<string, string, import('zod').z.core.$ZodTypeInternals<string, string>>>>; timeZone: import('zod').z.ZodOptional<import('zod').z.ZodNullable<import('zod').z.ZodType<string, string, import('zod').z.core.$ZodTypeInternals<string, string>>>>; }, import('zod').z.core.$strip>>(root.dueSchema);
is<import('zod').z.ZodType<string, string, import('zod').z.core.$ZodTypeInternals<string, string>>>(root.localDate);
is<{ (argument0: root.DueInput, userZone: string): root.Due }>(root.toDue);
is<root.Due>(a<AllDay94 | Timed95>());
is<{ 
  readonly date: root.LocalDate;
  readonly time?: root.LocalTime | null;
  readonly timeZone?: string | null; }>(a<root.DueInput>());
hasKeys<root.DueInput>('time', 'timeZone');
is<{ (rule: root.Rule, start: root.LocalDate, anchorDay: number, budget?: root.SearchBudget): root.LocalDate | undefined }>(root.dateAfter);
is<{ (rule: root.Rule, date: root.LocalDate): boolean }>(root.fitsRule);
is<{ (year: number, month: number, day: number): root.LocalDate | undefined }>(root.dateOf);
is<string[]>(root.MONTHS);
is<{ (month: number, day: number, today: root.LocalDate): root.LocalDate | undefined }>(root.nextDateOf);
is<string[]>(root.WEEKDAYS);
is<{ (start: root.LocalDate, period: string): root.LocalDate | undefined }>(root.endOfPeriod);
is<{ (phrase: string, today: root.LocalDate): root.LocalDate | undefined }>(root.parseRelativeDate);
is<{ (argument0: Pattern96, start: root.LocalDate): root.LocalDate | undefined }>(root.firstFitting);
is<{ (text: string): Pattern96 | undefined }>(root.parsePattern);
is<{ readonly DAILY: "day"; readonly WEEKLY: "week"; readonly MONTHLY: "month"; readonly YEARLY: "year"; }>(root.UNITS);
is<{ (phrase: string): root.RepeatPhrase | undefined }>(root.parseRepeatPhrase);
is<{ (argument0: root.RepeatPhrase, last: root.LocalDate | undefined): Required<root.RecurrenceInput> }>(root.recurrenceOfPhrase);
is<{ 
  readonly pattern: Pattern96;
  readonly from: root.RepeatFrom;
  readonly clock?: root.TimeOfDay;
  readonly starting?: string;
  readonly until?: string;
  readonly for?: string; }>(a<root.RepeatPhrase>());
hasKeys<root.RepeatPhrase>('clock', 'starting', 'until', 'for');
is<{ (phrase: string): { rest: string; clock?: root.TimeOfDay; } }>(root.splitTime);
is<{ 
  readonly time: root.LocalTime;
  readonly milliseconds: number;
  readonly offset?: number; }>(a<root.TimeOfDay>());
hasKeys<root.TimeOfDay>('offset');
is<{ (written: root.WrittenDate, order: root.Order, today: root.LocalDate): root.LocalDate | undefined }>(root.dateInOrder);
is<{ (text: string): root.WrittenDate | undefined }>(root.parseWrittenDate);
is<root.Order>(a<'day first' | 'month first'>());
is<{ 
  readonly year?: number;
  readonly numbers: readonly [number, number];
  readonly order?: root.Order; }>(a<root.WrittenDate>());
hasKeys<root.WrittenDate>('year', 'order');
is<readonly ["DUE_DATE", "COMPLETION"]>(root.REPEAT_FROM);
is<{ (rule: root.Rule, from: root.RepeatFrom, due: root.Due | null, budget?: root.SearchBudget): Result<root.Recurrence, unknown> }>(root.startRecurrence);
is<{ 
  readonly rule: string;
  readonly from: root.RepeatFrom;
  readonly anchorDay: number;
  readonly completions: number; }>(a<root.Recurrence>());
is<{ 
  readonly rule: string;
  readonly from?: root.RepeatFrom; }>(a<root.RecurrenceInput>());
hasKeys<root.RecurrenceInput>('from');
is<root.RepeatFrom>(a<(typeof root.REPEAT_FROM)[number]>());
is<{ (schedule: Schedule97, now: root.Instant, userZone: string, catchUp?: boolean): Schedule97 | undefined }>(root.nextOccurrence);
is<readonly string[]>(root.DAY_CODES);
is<{ (given: string): Result<root.Rule, unknown> }>(root.parseRule);
is<{ 
  readonly text: string;
  readonly frequency: ((readonly ["DAILY", "WEEKLY", "MONTHLY", "YEARLY"]))[number];
  readonly count?: number;
  readonly until?: { readonly date: root.LocalDate; readonly time?: root.LocalTime; readonly utc: boolean; };
  readonly parts: ReadonlyMap<string, string>; }>(a<root.Rule>());
hasKeys<root.Rule>('count', 'until');
is<{ (parts: Iterable<readonly [string, string]>): string }>(root.ruleText);
is<{ prototype: object; new (sharedDays: number): root.SearchBudget;  }>(root.SearchBudget);
is<{ 
  readonly wasCutShort: boolean;
  startSearch: { (): void };
  spend: { (days: number): boolean }; }>(a<root.SearchBudget>());
is<{ (argument0: root.Rule, due?: root.LocalDate): Period98 | 'weekdays' | undefined }>(root.periodOfRule);
is<{ (argument0: Period98): string }>(root.ruleOfPeriod);
is<string>(root.WEEKDAYS_RULE);
is<{ (date: root.LocalDate, time: root.LocalTime, timeZone: string): root.Instant }>(root.instantOf);
is<root.LocalDate>(root.LAST_DATE);
is<{ (text: string): root.LocalDate | undefined }>(root.parseLocalDate);
is<{ (text: string): root.LocalTime | undefined }>(root.parseLocalTime);
is<{ (instant: root.Instant): root.LocalDate }>(root.utcDate);
is<{ (date: root.LocalDate): root.Instant }>(root.utcMidnight);
is<{ (instant: root.Instant, timeZone: string): { date: root.LocalDate; time: root.LocalTime; } }>(root.wallClock);
is<root.LocalDate>(a<string>());
is<string>(a<root.LocalDate>());
is<root.LocalTime>(a<string>());
is<string>(a<root.LocalTime>());
is<number>(root.MAX_LIST_NAME);
is<number>(root.MAX_LISTS);
is<root.LimitExceeded>(root.TOO_MANY_LISTS);
is<{ 
  readonly ownerId: root.UserId;
  readonly id: root.TodoListId;
  readonly name: string; }>(a<root.TodoList>());
is<root.TodoListId>(a<root.Id<'list'>>());
is<root.Id<'list'>>(a<root.TodoListId>());
is<{ (repository: root.TodoListRepository, lists: readonly root.ListHome[]): root.Stored<root.TodoList[]> }>(root.findLists);
is<layer.Token<root.TodoListRepository>>(root.TODO_LIST_REPOSITORY);
is<{ 
  findMany: { (owner: root.UserId, ids: readonly root.TodoListId[]): root.Stored<root.TodoList[]> };
  findAcross?: { (lists: readonly root.ListHome[]): root.Stored<root.TodoList[]> };
  all: { (owner: root.UserId): root.Stored<root.TodoList[]> };
  insert: { (list: root.TodoList): root.Stored<unknown> };
  update: { (list: root.TodoList): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.TodoListId): root.Stored<unknown> }; }>(a<root.TodoListRepository>());
hasKeys<root.TodoListRepository>('findAcross');
is<root.TodoListRepository>(a<{ 
  findMany: { (owner: root.UserId, ids: readonly root.TodoListId[]): root.Stored<root.TodoList[]> };
  findAcross?: { (lists: readonly root.ListHome[]): root.Stored<root.TodoList[]> };
  all: { (owner: root.UserId): root.Stored<root.TodoList[]> };
  insert: { (list: root.TodoList): root.Stored<unknown> };
  update: { (list: root.TodoList): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.TodoListId): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.TodoListService);
is<{ 
  get: { (actor: root.Actor, id: string): ResultAsync<root.TodoList, unknown> };
  all: { (actor: root.Actor): root.Stored<root.TodoList[]> };
  findMany: { (actor: root.Actor, ids: readonly root.TodoListId[]): root.Stored<root.TodoList[]> };
  countOpen: { (actor: root.Actor, ids: readonly root.TodoListId[]): root.Stored<OpenCount99[]> };
  getOwn: { (argument0: root.Operation, id: string): ResultAsync<root.TodoList, unknown> };
  memberIds: { (actor: root.Actor, list: root.TodoList): root.Stored<root.UserId[]> };
  beforeRemoval: { (farewell: Farewell100): void };
  create: { (actor: root.Actor, name: string): ResultAsync<root.TodoList, unknown> };
  rename: { (actor: root.Actor, id: string, name: string): ResultAsync<root.TodoList, unknown> };
  remove: { (actor: root.Actor, id: string): ResultAsync<root.TodoListId, unknown> };
  drop: { (operation: root.Operation, list: root.TodoList): root.Stored<unknown> }; }>(a<root.TodoListService>());
is<{ (tags: readonly string[]): string[] }>(root.distinctTags);
is<{ (argument0: Pick<root.Todo, 'title' | 'notes'>): string }>(root.searchText);
is<{ (tag: string): string }>(root.tagKey);
is<number>(root.POSITION_GAP);
is<{ prototype: object;  }>(root.TodoOrderService);
is<{ 
  move: { (actor: root.Actor, id: string, afterId?: string | null, argument3?: root.Retryable): ResultAsync<root.Todo, unknown> }; }>(a<root.TodoOrderService>());
is<{ (argument0: root.Todo): number }>(root.dueKey);
is<{ (argument0: root.Todo): DueKind101 }>(root.dueKind);
is<{ (todo: root.Todo, order: root.TodoOrder): root.TodoKey }>(root.keyOf);
is<{ 
  readonly completed?: boolean;
  readonly listId?: root.TodoListId;
  readonly priority?: root.Priority;
  readonly topLevel?: boolean;
  readonly tagKey?: string;
  readonly words?: readonly string[];
  readonly due?: readonly { readonly kind: DueKind101; readonly keys: Range102; }[]; }>(a<root.TodoCriteria>());
hasKeys<root.TodoCriteria>('completed', 'listId', 'priority', 'topLevel', 'tagKey', 'words', 'due');
is<root.TodoKey>(a<readonly [...number[], root.TodoId]>());
is<readonly [...number[], root.TodoId]>(a<root.TodoKey>());
is<root.TodoOrder>(a<((readonly ["POSITION", "DUE", "PRIORITY", "NEWEST"]))[number]>());
is<{ prototype: object;  }>(root.TodoQueryService);
is<{ 
  page: { <Refusal = never>(actor: root.Actor, request: TodoPageRequest103, allowance?: root.ReadAllowance<Refusal>): root.PageResult<root.Todo, root.NotFound | NoInfer<Refusal>> };
  findWithin: { <Refusal = never>(actor: root.Actor, ids: readonly root.TodoId[], allowance?: root.ReadAllowance<Refusal>): Read106<root.TodosWithin, NoInfer<Refusal>> };
  findMany: { <Refusal = never>(actor: root.Actor, ids: readonly root.TodoId[], allowance?: root.ReadAllowance<Refusal>): Read106<root.Todo[], NoInfer<Refusal>> };
  subtasksOf: { <Refusal = never>(actor: root.Actor, parents: readonly root.TodoId[], allowance?: root.ReadAllowance<Refusal>): Read106<root.Todo[], NoInfer<Refusal>> }; }>(a<root.TodoQueryService>());
is<{ prototype: object;  }>(root.QuickAddService);
is<{ 
  parse: { (actor: root.Actor, line: string, typedAt?: root.Instant | null, input?: root.TodoChanges, literal?: readonly root.TextSpan[]): ResultAsync<root.ParsedTodo, unknown> };
  add: { (actor: root.Actor, line: string, argument2?: QuickAddOptions107): ResultAsync<root.Todo, unknown> }; }>(a<root.QuickAddService>());
is<{ 
  readonly title: string;
  readonly due: root.Due | null;
  readonly recurrence: Required<root.RecurrenceInput> | null;
  readonly priority: root.Priority;
  readonly tags: readonly string[];
  readonly list: root.TodoList | null;
  readonly assignees: readonly root.Player[];
  readonly understood: readonly root.TextSpan[]; }>(a<root.ParsedTodo>());
is<{ 
  readonly start: number;
  readonly end: number; }>(a<root.TextSpan>());
is<{ prototype: object;  }>(root.TodoReader);
is<{ 
  fillPage: { <Refusal, Error>(page: root.Page<root.SkimmedTodo>, allowance: root.ReadAllowance<Refusal> | undefined, again: () => ResultAsync<root.Page<root.Todo>, Error>): Result<root.Page<root.Todo>, never> | Read106<root.Page<root.Todo>, Refusal | Error> };
  within: { <Refusal = never>(ids: readonly root.TodoId[], allowance?: root.ReadAllowance<Refusal>): Read106<root.TodosWithin, Refusal> };
  all: { <Refusal>(set: root.TodoSet, allowance: root.ReadAllowance<Refusal>): Read106<root.Todo[], Refusal> }; } & root.TodoView>(a<root.TodoReader>());
is<{ 
  readonly todos: root.Todo[];
  readonly covered: number; }>(a<root.TodosWithin>());
is<{ (todos: readonly root.SkimmedTodo[]): root.Weight }>(root.weightOfPage);
is<{ 
  readonly wholeBytes?: number; } & root.Todo>(a<root.SkimmedTodo>());
hasKeys<root.SkimmedTodo>('wholeBytes');
is<root.TodoSelection>(a<root.TodoSet | { readonly criteria: WideCriteria108; readonly order: WideOrder105; readonly after?: root.TodoKey; }>());
is<root.TodoSet>(a<{ readonly ids: readonly root.TodoId[]; } | { readonly parents: readonly root.TodoId[]; } | { readonly sources: readonly string[]; }>());
is<{ (argument0: root.SkimmedTodo): number }>(root.bytesOf);
is<{ (argument0: root.SkimmedTodo): boolean }>(root.isWhole);
is<{ prototype: object;  }>(root.MemoryTodoListRepository);
is<{ 
  findMany: { (owner: root.UserId, ids: readonly root.TodoListId[]): root.Stored<root.TodoList[]> };
  all: { (owner: root.UserId): root.Stored<root.TodoList[]> };
  insert: { (list: root.TodoList): root.Stored<unknown> };
  update: { (list: root.TodoList): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.TodoListId): root.Stored<unknown> }; } & root.TodoListRepository>(a<root.MemoryTodoListRepository>());
is<{ prototype: object;  }>(root.MemoryTodoRepository);
is<{ 
  readonly keepsFacets: unknown;
  find: { (owner: root.UserId, id: root.TodoId): root.Stored<root.Todo | undefined> };
  findMany: { (owner: root.UserId, ids: readonly root.TodoId[]): root.Stored<root.Todo[]> };
  findBySources: { (owner: root.UserId, sources: readonly string[]): root.Stored<root.Todo[]> };
  childrenOf: { (owner: root.UserId, parents: readonly root.TodoId[]): root.Stored<root.Todo[]> };
  list: { (owner: root.UserId, criteria: root.TodoCriteria, order: root.TodoOrder, slice: root.Slice<root.TodoKey>): root.Stored<root.Todo[]> };
  count: { (owner: root.UserId, criteria: root.TodoCriteria): root.Stored<number> };
  countOpen: { (owner: root.UserId, lists: readonly root.TodoListId[]): root.Stored<OpenCount99[]> };
  lastPosition: { (owner: root.UserId): root.Stored<number> };
  takenIds: { (ids: readonly root.TodoId[]): root.Stored<root.TodoId[]> };
  insert: { (todos: readonly root.Todo[]): root.Stored<number> };
  update: { (todo: root.Todo, expectedVersion: number): root.Stored<boolean> };
  setPosition: { (owner: root.UserId, id: root.TodoId, position: number): root.Stored<unknown> };
  clearList: { (owner: root.UserId, listId: root.TodoListId, now: root.Instant): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.TodoId): root.Stored<unknown> }; } & root.TodoRepository>(a<root.MemoryTodoRepository>());
is<{ prototype: object;  }>(root.TodoEditor);
is<{ 
  watch: { (watcher: root.TodoWatcher): void };
  get: { (actor: root.Actor, id: string): ResultAsync<root.Todo, unknown> };
  getToChange: { (argument0: root.Operation, id: string): ResultAsync<root.Todo, unknown> };
  checkKept: { (todo: root.Todo, field: 'assignment' | 'facets'): ResultAsync<void, unknown> };
  run: { <Value, Error>(actor: root.Actor, work: (operation: root.Operation) => ResultAsync<Value, Error>, others?: readonly root.UserId[]): ResultAsync<Value, unknown> };
  runOnce: { <Value, Error, Again>(actor: root.Actor, argument1: Request109, work: (operation: root.Operation) => ResultAsync<Value, Error>, again: (outcome: unknown) => ResultAsync<Value, Again>): ResultAsync<Value, unknown> };
  edit: { <Error>(actor: root.Actor, argument1: Request109 & { readonly id: string; readonly expected?: ExpectedVersion110; }, change: (todo: root.Todo, operation: root.Operation) => ResultAsync<root.Todo, Error>): ResultAsync<root.Todo, unknown> }; }>(a<root.TodoEditor>());
is<root.EditError>(a<root.NotFound | root.Forbidden | root.Conflict | root.StoreUnavailable>());
is<{ 
  readonly operationId?: string | null; }>(a<root.Retryable>());
hasKeys<root.Retryable>('operationId');
is<{ prototype: object;  }>(root.TodoEvents);
is<{ 
  announce: { (user: root.UserId, argument1: News111): root.Stored<unknown> };
  watch: { (actor: root.Actor): root.Feed<root.TodoChange> };
  watchLists: { (actor: root.Actor): root.Feed<root.Actor> }; }>(a<root.TodoEvents>());
is<{ 
  readonly kind: ChangeKind112;
  readonly todoId: root.TodoId | null; }>(a<root.TodoChange>());
is<root.NewTodo>(a<root.TodoChanges & { readonly id?: string | null; readonly title: string; }>());
is<root.TodoChanges & { readonly id?: string | null; readonly title: string; }>(a<root.NewTodo>());
is<root.TodoChanges>(a<root.Nullable<{ title: string; notes: string; priority: root.Priority; due: root.DueInput; recurrence: root.RecurrenceInput; tags: readonly string[]; listId: string; parentId: string; }>>());
is<root.Nullable<{ title: string; notes: string; priority: root.Priority; due: root.DueInput; recurrence: root.RecurrenceInput; tags: readonly string[]; listId: string; parentId: string; }>>(a<root.TodoChanges>());
is<{ prototype: object;  }>(root.TodoTree);
is<{ 
  each: { <Error>(owner: root.UserId, ids: readonly root.TodoId[], visit: Visit113<Error>): ResultAsync<unknown, unknown> };
  eachBelow: { <Error>(argument0: root.Todo, argument1: Walk114<Error>): ResultAsync<unknown, unknown> };
  childIds: { (owner: root.UserId, parents: readonly root.TodoId[]): root.Stored<root.TodoId[]> };
  lineage: { (owner: root.UserId, id: root.TodoId): root.Stored<root.TodoId[]> };
  checkParent: { (todo: root.Todo, owner: root.UserId, parentId: root.TodoId): ResultAsync<void, unknown> };
  rejoin: { (operation: root.Operation, owner: root.UserId, links: readonly Link115[]): ResultAsync<unknown, unknown> }; }>(a<root.TodoTree>());
is<number>(root.MAX_LEVELS);
is<number>(root.MAX_NOTES);
is<number>(root.MAX_TAG);
is<number>(root.MAX_TAGS);
is<number>(root.MAX_TITLE);
is<readonly ["NONE", "LOW", "MEDIUM", "HIGH", "URGENT"]>(root.PRIORITIES);
is<{ (argument0: root.Todo): root.Spot }>(root.spotOf);
is<{ (todo: root.Todo, name: string, value: unknown): root.Todo }>(root.withFacet);
is<root.Facets>(a<Readonly<Record<string, unknown>>>());
is<Readonly<Record<string, unknown>>>(a<root.Facets>());
is<root.Spot>(a<Required<Pick<root.Todo, 'id' | 'listId' | 'parentId' | 'position' | 'assignment'>>>());
is<Required<Pick<root.Todo, 'id' | 'listId' | 'parentId' | 'position' | 'assignment'>>>(a<root.Spot>());
is<root.Priority>(a<(typeof root.PRIORITIES)[number]>());
is<{ 
  readonly ownerId: root.UserId;
  readonly id: root.TodoId;
  readonly title: string;
  readonly notes: string;
  readonly priority: root.Priority;
  readonly due: root.Due | null;
  readonly recurrence: root.Recurrence | null;
  readonly tags: readonly string[];
  readonly listId: root.TodoListId | null;
  readonly parentId: root.TodoId | null;
  readonly position: number;
  readonly completedAt: root.Instant | null;
  readonly source: string | null;
  readonly assignment?: root.Assignment | null;
  readonly facets?: root.Facets | null;
  readonly version: number;
  readonly createdAt: root.Instant;
  readonly updatedAt: root.Instant; }>(a<root.Todo>());
hasKeys<root.Todo>('assignment', 'facets');
is<root.TodoId>(a<root.Id<'todo'>>());
is<root.Id<'todo'>>(a<root.TodoId>());
is<layer.Token<root.TodoRepository>>(root.TODO_REPOSITORY);
is<{ 
  skim: { (lists: readonly root.ListHome[], selection: root.TodoSelection, limit: number): root.Stored<root.SkimmedTodo[]> };
  weigh: { (lists: readonly root.ListHome[], set: root.TodoSet, limit: number): root.Stored<root.Weight> };
  count: { (lists: readonly root.ListHome[], criteria: WideCriteria108): root.Stored<number> };
  countOpen: { (lists: readonly root.ListHome[]): root.Stored<OpenCount99[]> };
  tagUses: { (lists: readonly root.ListHome[], limit: number): root.Stored<TagUse116[]> }; }>(a<root.SharedReads>());
is<root.SharedReads>(a<{ 
  skim: { (lists: readonly root.ListHome[], selection: root.TodoSelection, limit: number): root.Stored<root.SkimmedTodo[]> };
  weigh: { (lists: readonly root.ListHome[], set: root.TodoSet, limit: number): root.Stored<root.Weight> };
  count: { (lists: readonly root.ListHome[], criteria: WideCriteria108): root.Stored<number> };
  countOpen: { (lists: readonly root.ListHome[]): root.Stored<OpenCount99[]> };
  tagUses: { (lists: readonly root.ListHome[], limit: number): root.Stored<TagUse116[]> }; }>());
is<{ 
  readonly shared: root.SharedReads;
  skim: { (owner: root.UserId, selection: root.TodoSelection, limit: number): root.Stored<root.SkimmedTodo[]> };
  weigh: { (owner: root.UserId, set: root.TodoSet, limit: number): root.Stored<root.Weight> };
  count: { (owner: root.UserId, criteria: WideCriteria108): root.Stored<number> };
  tagUses: { (owner: root.UserId, limit: number): root.Stored<TagUse116[]> };
  childIds: { (owner: root.UserId, parents: readonly root.TodoId[]): root.Stored<root.TodoId[]> };
  removeMany: { (owner: root.UserId, ids: readonly root.TodoId[]): root.Stored<unknown> }; }>(a<root.TodoExtras>());
is<root.TodoExtras>(a<{ 
  readonly shared: root.SharedReads;
  skim: { (owner: root.UserId, selection: root.TodoSelection, limit: number): root.Stored<root.SkimmedTodo[]> };
  weigh: { (owner: root.UserId, set: root.TodoSet, limit: number): root.Stored<root.Weight> };
  count: { (owner: root.UserId, criteria: WideCriteria108): root.Stored<number> };
  tagUses: { (owner: root.UserId, limit: number): root.Stored<TagUse116[]> };
  childIds: { (owner: root.UserId, parents: readonly root.TodoId[]): root.Stored<root.TodoId[]> };
  removeMany: { (owner: root.UserId, ids: readonly root.TodoId[]): root.Stored<unknown> }; }>());
is<{ 
  readonly extras?: root.TodoExtras;
  readonly keepsFacets?: boolean;
  find: { (owner: root.UserId, id: root.TodoId): root.Stored<root.Todo | undefined> };
  findMany: { (owner: root.UserId, ids: readonly root.TodoId[]): root.Stored<root.Todo[]> };
  findBySources: { (owner: root.UserId, sources: readonly string[]): root.Stored<root.Todo[]> };
  childrenOf: { (owner: root.UserId, parents: readonly root.TodoId[]): root.Stored<root.Todo[]> };
  list: { (owner: root.UserId, criteria: root.TodoCriteria, order: root.TodoOrder, slice: root.Slice<root.TodoKey>): root.Stored<root.Todo[]> };
  count: { (owner: root.UserId, criteria: root.TodoCriteria): root.Stored<number> };
  countOpen: { (owner: root.UserId, lists: readonly root.TodoListId[]): root.Stored<OpenCount99[]> };
  lastPosition: { (owner: root.UserId): root.Stored<number> };
  takenIds: { (ids: readonly root.TodoId[]): root.Stored<root.TodoId[]> };
  insert: { (todos: readonly root.Todo[]): root.Stored<number> };
  update: { (todo: root.Todo, expectedVersion: number, before?: root.Todo): root.Stored<boolean> };
  setPosition: { (owner: root.UserId, id: root.TodoId, position: number): root.Stored<unknown> };
  clearList: { (owner: root.UserId, list: root.TodoListId, now: root.Instant): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.TodoId): root.Stored<unknown> }; }>(a<root.TodoRepository>());
hasKeys<root.TodoRepository>('extras', 'keepsFacets');
is<root.TodoRepository>(a<{ 
  readonly extras?: root.TodoExtras;
  readonly keepsFacets?: boolean;
  find: { (owner: root.UserId, id: root.TodoId): root.Stored<root.Todo | undefined> };
  findMany: { (owner: root.UserId, ids: readonly root.TodoId[]): root.Stored<root.Todo[]> };
  findBySources: { (owner: root.UserId, sources: readonly string[]): root.Stored<root.Todo[]> };
  childrenOf: { (owner: root.UserId, parents: readonly root.TodoId[]): root.Stored<root.Todo[]> };
  list: { (owner: root.UserId, criteria: root.TodoCriteria, order: root.TodoOrder, slice: root.Slice<root.TodoKey>): root.Stored<root.Todo[]> };
  count: { (owner: root.UserId, criteria: root.TodoCriteria): root.Stored<number> };
  countOpen: { (owner: root.UserId, lists: readonly root.TodoListId[]): root.Stored<OpenCount99[]> };
  lastPosition: { (owner: root.UserId): root.Stored<number> };
  takenIds: { (ids: readonly root.TodoId[]): root.Stored<root.TodoId[]> };
  insert: { (todos: readonly root.Todo[]): root.Stored<number> };
  update: { (todo: root.Todo, expectedVersion: number, before?: root.Todo): root.Stored<boolean> };
  setPosition: { (owner: root.UserId, id: root.TodoId, position: number): root.Stored<unknown> };
  clearList: { (owner: root.UserId, list: root.TodoListId, now: root.Instant): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: root.TodoId): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.TodoService);
is<{ 
  get: { (actor: root.Actor, id: string): ResultAsync<root.Todo, unknown> };
  create: { (actor: root.Actor, input: root.NewTodo, argument2?: root.Retryable): ResultAsync<root.Todo, unknown> };
  update: { (actor: root.Actor, id: string, input: root.TodoChanges, expected?: ExpectedVersion110, argument4?: UpdateOptions117): ResultAsync<root.Todo, unknown> };
  updateMany: { (actor: root.Actor, ids: readonly string[], input: root.TodoChanges, argument3?: root.Retryable): ResultAsync<root.Todo[], unknown> };
  complete: { (actor: root.Actor, id: string, expected?: ExpectedVersion110): ResultAsync<root.Todo, unknown>; (actor: root.Actor, id: string, expected: ExpectedVersion110, options: CompleteOptions118): ResultAsync<root.Todo, unknown> };
  reopen: { (actor: root.Actor, id: string, expected?: ExpectedVersion110): ResultAsync<root.Todo, unknown>; (actor: root.Actor, id: string, expected: ExpectedVersion110, options: root.Retryable): ResultAsync<root.Todo, unknown> };
  remove: { (actor: root.Actor, id: string): ResultAsync<root.TodoId, unknown>; (actor: root.Actor, id: string, options: root.Retryable): ResultAsync<root.TodoId, unknown> }; }>(a<root.TodoService>());
is<{ 
  readonly before?: root.Todo;
  readonly after?: root.Todo;
  readonly kind?: ActivityKind119 | null; }>(a<root.TodoStep>());
hasKeys<root.TodoStep>('before', 'after', 'kind');
is<{ 
  concerns: { (step: root.TodoStep): boolean };
  follow: { (steps: readonly root.TodoStep[], by: root.UserId): root.Stored<unknown> };
  invited?: { (user: root.UserId, list: root.TodoList, by: root.UserId): root.Stored<unknown> }; }>(a<root.TodoWatcher>());
hasKeys<root.TodoWatcher>('invited');
is<root.TodoWatcher>(a<{ 
  concerns: { (step: root.TodoStep): boolean };
  follow: { (steps: readonly root.TodoStep[], by: root.UserId): root.Stored<unknown> };
  invited?: { (user: root.UserId, list: root.TodoList, by: root.UserId): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.Journal);
is<{ 
  readonly entries: root.JournalRepository;
  readonly expiry: root.Instant;
  findClosing: { (owner: root.UserId, id: OperationId126): root.Stored<FullEntry120 | undefined> };
  append: { (owner: root.UserId, entries: readonly NewEntry128[]): root.Stored<Head127> }; }>(a<root.Journal>());
is<{ prototype: object;  }>(root.TodoWriter);
is<{ 
  create: { (operation: root.Operation, input: root.NewTodo, amend?: Amend129): ResultAsync<root.Todo, unknown> };
  update: { (operation: root.Operation, todo: root.Todo, input: root.TodoChanges, withSubtasks?: boolean, amend?: Amend129): ResultAsync<root.Todo, unknown> };
  complete: { (operation: root.Operation, todo: root.Todo, argument2: Completion130): ResultAsync<root.Todo, unknown> };
  rewrite: { (operation: root.Operation, todo: root.Todo, changed: root.Todo, note: Note131): ResultAsync<root.Todo, unknown> };
  changeBelow: { (operation: root.Operation, todo: root.Todo, change: (subtask: root.Todo) => root.Todo): ResultAsync<unknown, unknown> }; }>(a<root.TodoWriter>());
is<root.WriteError>(a<root.InvalidInput | root.LimitExceeded | root.EditError>());
is<{ prototype: object;  }>(root.Trash);
is<{ 
  discard: { (operation: root.Operation, todo: root.Todo, kind: ActivityKind119 | null, id?: DeletionId124, takes?: (subtask: root.Todo) => boolean): root.Stored<root.Deletion> };
  restore: { (operation: root.Operation, deletion: root.Deletion, kind: ActivityKind119): ResultAsync<root.Todo, unknown> }; }>(a<root.Trash>());
is<{ prototype: object;  }>(root.TrashService);
is<{ 
  page: { (actor: root.Actor, request: root.PageRequest): AnyError<root.PageResult<root.Deletion>> };
  holding: { (todoId: root.TodoId): root.Stored<root.Deletion[]> };
  find: { (owner: root.UserId, id: DeletionId124): root.Stored<root.Deletion | undefined> };
  restore: { (actor: root.Actor, id: string, argument2?: root.Retryable): ResultAsync<root.Todo, unknown> };
  empty: { (actor: root.Actor): root.Stored<number> };
  removeExpired: { (limit: number): root.Stored<number> }; }>(a<root.TrashService>());
is<{ prototype: object;  }>(root.ActivityService);
is<{ 
  page: { (actor: root.Actor, request: ActivityRequest134): AnyError<root.PageResult<root.Entry, root.NotFound>> }; }>(a<root.ActivityService>());
is<{ prototype: object;  }>(root.Reverser);
is<{ 
  reverse: { (operation: root.Operation, recorded: readonly FullEntry120[]): AnyError<Reversed135> }; }>(a<root.Reverser>());
is<{ prototype: object;  }>(root.UndoService);
is<{ 
  undo: { (actor: root.Actor, operationId: string): ResultAsync<boolean, unknown> }; }>(a<root.UndoService>());
is<{ prototype: object;  }>(root.SyncService);
is<{ 
  changes: { <Refusal = never>(actor: root.Actor, since: string | null | undefined, first: number, allowance?: root.ReadAllowance<Refusal>): ResultAsync<ChangeSet137, unknown> }; }>(a<root.SyncService>());
is<{ prototype: object;  }>(root.TagService);
is<{ 
  all: { (actor: root.Actor): ResultAsync<TagCount139[], unknown> }; }>(a<root.TagService>());
is<layer.Token<root.JournalRepository>>(root.JOURNAL_REPOSITORY);
is<{ 
  epoch: { (): root.Stored<string> };
  head: { (owner: root.UserId): root.Stored<Head127> };
  entries: { (owner: root.UserId, numbers: Range102): root.Stored<root.Entry[]> };
  fullEntries: { (owner: root.UserId, numbers: Range102): root.Stored<FullEntry120[]> };
  findClosing: { (owner: root.UserId, id: OperationId126): root.Stored<FullEntry120 | undefined> };
  activity: { (scope: root.Scope, criteria: ActivityCriteria140, slice: root.Slice<number>): root.Stored<root.Entry[]> };
  countActivity: { (scope: root.Scope, criteria: ActivityCriteria140): root.Stored<number> };
  todoIdsIn: { (list: root.ListHome, since: number, limit: number): root.Stored<root.TodoId[]> };
  append: { (owner: root.UserId, entries: readonly NewEntry128[]): root.Stored<Head127> };
  markUndone: { (owner: root.UserId, numbers: Range102): root.Stored<unknown> };
  trim: { (owner: root.UserId, bytes: number): root.Stored<unknown> };
  removeExpired: { (until: root.Instant, limit: number): root.Stored<number> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> }; }>(a<root.JournalRepository>());
is<root.JournalRepository>(a<{ 
  epoch: { (): root.Stored<string> };
  head: { (owner: root.UserId): root.Stored<Head127> };
  entries: { (owner: root.UserId, numbers: Range102): root.Stored<root.Entry[]> };
  fullEntries: { (owner: root.UserId, numbers: Range102): root.Stored<FullEntry120[]> };
  findClosing: { (owner: root.UserId, id: OperationId126): root.Stored<FullEntry120 | undefined> };
  activity: { (scope: root.Scope, criteria: ActivityCriteria140, slice: root.Slice<number>): root.Stored<root.Entry[]> };
  countActivity: { (scope: root.Scope, criteria: ActivityCriteria140): root.Stored<number> };
  todoIdsIn: { (list: root.ListHome, since: number, limit: number): root.Stored<root.TodoId[]> };
  append: { (owner: root.UserId, entries: readonly NewEntry128[]): root.Stored<Head127> };
  markUndone: { (owner: root.UserId, numbers: Range102): root.Stored<unknown> };
  trim: { (owner: root.UserId, bytes: number): root.Stored<unknown> };
  removeExpired: { (until: root.Instant, limit: number): root.Stored<number> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> }; }>());
is<layer.Token<root.TrashRepository>>(root.TRASH_REPOSITORY);
is<{ 
  find: { (owner: root.UserId, id: DeletionId124): root.Stored<root.Deletion | undefined> };
  findByTodo: { (owner: root.UserId, todoId: root.TodoId): root.Stored<root.Deletion | undefined> };
  holding: { (todoId: root.TodoId): root.Stored<root.Deletion[]> };
  list: { (scope: root.Scope, later: root.Instant, slice: root.Slice<DeletionKey141>): root.Stored<root.Deletion[]> };
  count: { (scope: root.Scope, later: root.Instant): root.Stored<number> };
  expired: { (until: root.Instant, limit: number): root.Stored<root.Deletion[]> };
  todosOf: { (owner: root.UserId, id: DeletionId124, ranks: Range102): root.Stored<root.Todo[]> };
  insert: { (deletion: root.Deletion): root.Stored<unknown> };
  insertTodo: { (id: DeletionId124, rank: number, todo: root.Todo): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: DeletionId124): root.Stored<boolean> };
  removeAllOf: { (owner: root.UserId): root.Stored<number> }; }>(a<root.TrashRepository>());
is<root.TrashRepository>(a<{ 
  find: { (owner: root.UserId, id: DeletionId124): root.Stored<root.Deletion | undefined> };
  findByTodo: { (owner: root.UserId, todoId: root.TodoId): root.Stored<root.Deletion | undefined> };
  holding: { (todoId: root.TodoId): root.Stored<root.Deletion[]> };
  list: { (scope: root.Scope, later: root.Instant, slice: root.Slice<DeletionKey141>): root.Stored<root.Deletion[]> };
  count: { (scope: root.Scope, later: root.Instant): root.Stored<number> };
  expired: { (until: root.Instant, limit: number): root.Stored<root.Deletion[]> };
  todosOf: { (owner: root.UserId, id: DeletionId124, ranks: Range102): root.Stored<root.Todo[]> };
  insert: { (deletion: root.Deletion): root.Stored<unknown> };
  insertTodo: { (id: DeletionId124, rank: number, todo: root.Todo): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: DeletionId124): root.Stored<boolean> };
  removeAllOf: { (owner: root.UserId): root.Stored<number> }; }>());
is<{ prototype: object;  }>(root.MemoryJournalRepository);
is<{ 
  epoch: { (): root.Stored<string> };
  head: { (owner: root.UserId): root.Stored<Head127> };
  entries: { (owner: root.UserId, numbers: Range102): root.Stored<root.Entry[]> };
  fullEntries: { (owner: root.UserId, numbers: Range102): root.Stored<FullEntry120[]> };
  findClosing: { (owner: root.UserId, id: OperationId126): root.Stored<FullEntry120 | undefined> };
  activity: { (scope: root.Scope, criteria: ActivityCriteria140, argument2: root.Slice<number>): root.Stored<root.Entry[]> };
  countActivity: { (scope: root.Scope, criteria: ActivityCriteria140): root.Stored<number> };
  todoIdsIn: { (argument0: root.ListHome, since: number, limit: number): root.Stored<root.TodoId[]> };
  append: { (owner: root.UserId, entries: readonly NewEntry128[]): root.Stored<Head127> };
  markUndone: { (owner: root.UserId, numbers: Range102): root.Stored<unknown> };
  trim: { (owner: root.UserId, bytes: number): root.Stored<unknown> };
  removeExpired: { (until: root.Instant, limit: number): root.Stored<number> };
  removeAllOf: { (owner: root.UserId): root.Stored<unknown> }; } & root.JournalRepository>(a<root.MemoryJournalRepository>());
is<{ prototype: object;  }>(root.MemoryTrashRepository);
is<{ 
  find: { (owner: root.UserId, id: DeletionId124): root.Stored<root.Deletion | undefined> };
  findByTodo: { (owner: root.UserId, todoId: root.TodoId): root.Stored<root.Deletion | undefined> };
  holding: { (todoId: root.TodoId): root.Stored<root.Deletion[]> };
  list: { (argument0: root.Scope, later: root.Instant, slice: root.Slice<DeletionKey141>): root.Stored<root.Deletion[]> };
  count: { (scope: root.Scope, later: root.Instant): root.Stored<number> };
  expired: { (until: root.Instant, limit: number): root.Stored<root.Deletion[]> };
  todosOf: { (owner: root.UserId, id: DeletionId124, argument2: Range102): root.Stored<root.Todo[]> };
  insert: { (deletion: root.Deletion): root.Stored<unknown> };
  insertTodo: { (id: DeletionId124, rank: number, todo: root.Todo): root.Stored<unknown> };
  remove: { (owner: root.UserId, id: DeletionId124): root.Stored<boolean> };
  removeAllOf: { (owner: root.UserId): root.Stored<number> }; } & root.TrashRepository>(a<root.MemoryTrashRepository>());
is<{ (error: root.Conflict | root.StoreUnavailable): root.StoreUnavailable }>(root.neverStale);
is<{ 
  readonly actor: root.Reach;
  readonly id: OperationId126;
  readonly now: root.Instant;
  readonly announcements: Announcements142;
  readonly outcome: unknown;
  readonly isUndo: true | undefined;
  insert: { (todos: readonly root.Todo[], kind: ActivityKind119 | null): ResultAsync<unknown, unknown> };
  save: { (todo: root.Todo, changed: root.Todo, note: Note131): ResultAsync<root.Todo, unknown> };
  rewrite: { (todo: root.Todo, changed: root.Todo, note: Note131): ResultAsync<root.Todo, unknown> };
  relink: { (subtask: root.Todo, parentId: root.TodoId | null): ResultAsync<root.Todo, unknown> };
  shift: { (argument0: Place143, to: number): root.Stored<unknown> };
  assignable: { (todo: root.Todo): root.Stored<root.Todo> };
  listAdded: { (list: root.TodoList): root.Stored<unknown> };
  charge: { (owner: root.UserId, bytes: number): ResultAsync<unknown, unknown> };
  added: { (todo: root.Todo, said?: Said132): Said132 };
  removed: { (todo: root.Todo, said?: Said132): Said132 };
  difference: { (todo: root.Todo, changed: root.Todo, argument2: Note131): Said132[] };
  record: { (entries: readonly Said132[]): root.Stored<unknown> };
  passed: { (step: root.TodoStep): void };
  invited: { (user: root.UserId, list: root.TodoList): root.Stored<unknown> };
  finish: { (request: string | undefined): root.Stored<unknown> }; }>(a<root.Operation>());
is<ParameterDecorator>(root.OperationIdArg);
is<{ (argument0: root.TodoList): root.ListHome }>(root.homeOf);
is<{ (ownerId: root.UserId): root.Home }>(root.inboxOf);
is<{ prototype: object; new (actor: root.Actor, grants?: readonly root.Grant[], mayShare?: boolean): root.Reach;  }>(root.Reach);
is<{ 
  readonly grants: readonly root.Grant[];
  readonly mayShare: boolean;
  readonly id: root.UserId;
  readonly role: root.Role;
  readonly timeZone: string;
  readonly scopes: root.Scope[];
  grantAt: { (argument0: root.Home): root.Grant | undefined };
  roleAt: { (home: root.Home): root.ListRole | undefined };
  sees: { (home: root.Home): boolean };
  writes: { (home: root.Home): boolean };
  toWrite: { (home: root.Home): Result<void, unknown> };
  toOwn: { (argument0: root.TodoList): Result<void, unknown> }; } & root.Actor>(a<root.Reach>());
is<{ 
  readonly userId: root.UserId;
  readonly role: Exclude<root.ListRole, 'OWNER'>;
  readonly since: number; } & root.ListHome>(a<root.Grant>());
is<{ 
  readonly ownerId: root.UserId;
  readonly listId: root.TodoListId | null; }>(a<root.Home>());
is<{ 
  readonly listId: root.TodoListId; } & root.Home>(a<root.ListHome>());
is<root.ListRole>(a<'OWNER' | 'EDITOR' | 'VIEWER'>());
is<{ 
  readonly ownerId: root.UserId;
  readonly listIds?: readonly root.TodoListId[]; }>(a<root.Scope>());
hasKeys<root.Scope>('listIds');
is<{ prototype: object;  }>(root.TodoAccess);
is<{ 
  register: { (grants: root.Grants): void };
  reachOf: { (actor: root.Actor): root.Stored<root.Reach> };
  reachFrom: { (actor: root.Actor, records: readonly { readonly ownerId: root.UserId; }[]): root.Stored<root.Reach> };
  membersOf: { (reach: root.Reach, homes: readonly root.Home[]): root.Stored<root.Grant[]> };
  writersOf: { (reach: root.Reach, home: root.Home): root.Stored<root.UserId[] | undefined> };
  locked: { <Value, Error>(actor: root.Actor, work: (reach: root.Reach) => ResultAsync<Value, Error>, others?: readonly root.UserId[]): ResultAsync<Value, unknown> }; }>(a<root.TodoAccess>());
is<{ 
  to: { (user: root.UserId): root.Stored<{ grants: root.Grant[]; shares: boolean; }> };
  of: { (lists: readonly root.ListHome[]): root.Stored<root.Grant[]> }; }>(a<root.Grants>());
is<root.Grants>(a<{ 
  to: { (user: root.UserId): root.Stored<{ grants: root.Grant[]; shares: boolean; }> };
  of: { (lists: readonly root.ListHome[]): root.Stored<root.Grant[]> }; }>());
is<{ (userIds: readonly root.UserId[]): root.Assignment | null }>(root.assignmentOf);
is<{ 
  readonly assigneeId: root.UserId;
  readonly rotation: readonly root.UserId[]; }>(a<root.Assignment>());
is<{ prototype: object;  }>(root.TodoFiling);
is<{ 
  file: { (actor: root.Reach, todo: root.Todo, argument2: root.TodoChanges, isNew?: boolean): AnyError<Filed144> }; }>(a<root.TodoFiling>());
is<{ prototype: object;  }>(root.TodoMover);
is<{ 
  partyOf: { (argument0: root.Operation, todo: root.Todo, withSubtasks?: boolean): root.Stored<Party145> };
  move: { (operation: root.Operation, todo: root.Todo, target: root.Todo, withSubtasks: boolean): AnyError<Moved146<root.Todo>> };
  deliver: { (operation: root.Operation, todo: root.Todo, handover: Handover147, kind: ActivityKind119): AnyError<Moved146<root.Todo>> };
  atTheEnd: { (owner: root.UserId, spots: readonly root.Spot[]): root.Stored<root.Spot[]> };
  handOver: { (operation: root.Operation, argument1: Handover147): ResultAsync<number, unknown> }; }>(a<root.TodoMover>());
is<string>(root.START_OVER);
is<{ 
  readonly ownerId: root.UserId;
  readonly number: number;
  readonly id: root.Id<'entry'>;
  readonly operationId: OperationId126;
  readonly actorId: root.UserId;
  readonly at: root.Instant;
  readonly kind: ActivityKind119 | null;
  readonly todoId: root.TodoId | null;
  readonly listId: root.TodoListId | null;
  readonly title: string | null;
  readonly fields: readonly string[];
  readonly occurrence: root.LocalDate | null;
  readonly undone: boolean; }>(a<root.Entry>());
is<{ (todos: root.TodoRepository): root.TodoExtras }>(root.extrasOf);
is<{ prototype: object; new (todos: root.TodoRepository, reach: root.Reach): root.TodoView;  }>(root.TodoView);
is<{ 
  readonly canSkim: boolean;
  skim: { (selection: root.TodoSelection, limit: number): root.Stored<root.SkimmedTodo[]> };
  whole: { (set: root.TodoSet): root.Stored<root.Todo[]> };
  fill: { (skimmed: root.SkimmedTodo[]): root.Stored<root.Todo[]> };
  weigh: { (set: root.TodoSet, limit: number): root.Stored<root.Weight> };
  count: { (criteria: WideCriteria108): root.Stored<number> };
  countOpen: { (lists: readonly root.TodoListId[]): root.Stored<OpenCount99[]> };
  tagUses: { (limit: number): root.Stored<TagUse116[]> }; }>(a<root.TodoView>());
is<ParameterDecorator>(root.TodoIdArg);
is<{ (value: unknown): string }>(root.digestOf);
is<{ 
  readonly ownerId: root.UserId;
  readonly id: DeletionId124;
  readonly todoId: root.TodoId;
  readonly listId: root.TodoListId | null;
  readonly title: string;
  readonly subtaskCount: number;
  readonly subtasksByList: Readonly<Record<root.TodoListId, number>>;
  readonly depth: number;
  readonly bytes: number;
  readonly deletedAt: root.Instant; }>(a<root.Deletion>());
is<{ (argument0: root.Todo, occurrence?: root.LocalDate | null): Result<boolean, unknown> }>(root.isDone);
is<{ (date: root.LocalDate): DayNumber148 }>(root.dayNumber);
is<{ (day: DayNumber148): root.LocalDate }>(root.dateOfDay);
is<{ (date: root.LocalDate, days: number): root.LocalDate | undefined }>(root.addDays);
is<{ prototype: object;  }>(root.CreateUserInput);
is<{ 
  readonly alias: string;
  readonly password: string; } & ProfileInput149 & root.NewUser>(a<root.CreateUserInput>());
is<{ (users: root.UserService): root.Relation<root.UserId, root.Player> }>(root.playerRelation);
is<{ prototype: object;  }>(root.PlayerType);
is<{ 
  readonly id: root.UserId;
  readonly alias: string; } & root.Player>(a<root.PlayerType>());
is<{ prototype: object;  }>(root.UserType);
is<{ 
  readonly id: root.UserId;
  readonly alias: string;
  readonly name: string | null;
  readonly age: number | null;
  readonly role: root.Role;
  readonly timeZone: string;
  readonly createdAt: number; } & root.User>(a<root.UserType>());
is<{ prototype: object;  }>(root.Departures);
is<{ 
  register: { (farewell: Farewell150): void };
  registerBequest: { (bequest: root.Bequest): void };
  concerned: { (user: root.UserId): root.Stored<root.UserId[]> };
  prepare: { (user: root.UserId): root.Stored<unknown> }; }>(a<root.Departures>());
is<{ 
  concerns: { (user: root.UserId): root.Stored<root.UserId[]> };
  readonly carryOut: Farewell150; }>(a<root.Bequest>());
is<root.Bequest>(a<{ 
  concerns: { (user: root.UserId): root.Stored<root.UserId[]> };
  readonly carryOut: Farewell150; }>());
is<{ (cost?: Argon2Cost151): root.PasswordHasher }>(root.argon2Hasher);
is<layer.Token<root.PasswordHasher>>(root.PASSWORD_HASHER);
is<{ 
  hash: { (password: string): Promise<string> };
  verify: { (password: string, hash: string | undefined): Promise<boolean> }; }>(a<root.PasswordHasher>());
is<root.PasswordHasher>(a<{ 
  hash: { (password: string): Promise<string> };
  verify: { (password: string, hash: string | undefined): Promise<boolean> }; }>());
is<{ prototype: object;  }>(root.RegistrationService);
is<{ 
  create: { (actor: root.Actor, input: root.NewUser): ResultAsync<root.User, unknown> };
  createMany: { (actor: root.Actor, inputs: readonly root.NewUser[]): ResultAsync<root.User[], unknown> };
  register: { <Value, Error>(input: root.NewUser, then: (user: root.User) => ResultAsync<Value, Error>): ResultAsync<Value, unknown> };
  ensureAdmin: { (password: string): ResultAsync<boolean, unknown> }; }>(a<root.RegistrationService>());
is<root.RegistrationError>(a<root.InvalidInput | root.Conflict | root.StoreUnavailable>());
is<{ prototype: object;  }>(root.MemoryUserRepository);
is<{ 
  find: { (id: root.UserId): root.Stored<root.User | undefined> };
  findMany: { (ids: readonly root.UserId[]): root.Stored<root.User[]> };
  findAccount: { (id: root.UserId): root.Stored<root.Account | undefined> };
  findAccountByAlias: { (alias: string): root.Stored<root.Account | undefined> };
  list: { (slice: root.Slice<root.UserId>): root.Stored<root.User[]> };
  count: { (): root.Stored<number> };
  countAdmins: { (): root.Stored<number> };
  insert: { (account: root.Account): root.Stored<boolean> };
  update: { (user: root.User): root.Stored<boolean> };
  setPasswordHash: { (id: root.UserId, passwordHash: string): root.Stored<unknown> };
  remove: { (id: root.UserId): root.Stored<unknown> }; } & root.UserRepository>(a<root.MemoryUserRepository>());
is<{ (alias: string): string }>(root.aliasKey);
is<import('zod').z.ZodString>(root.password);
is<{ 
  readonly user: root.User;
  readonly passwordHash: string; }>(a<root.Account>());
is<root.NewUser>(a<UserChanges152 & { readonly alias: string; readonly password: string; }>());
is<UserChanges152 & { readonly alias: string; readonly password: string; }>(a<root.NewUser>());
is<root.Player>(a<Pick<root.User, 'id' | 'alias'>>());
is<Pick<root.User, 'id' | 'alias'>>(a<root.Player>());
is<{ 
  readonly alias: string;
  readonly name: string | null;
  readonly age: number | null;
  readonly createdAt: root.Instant; } & root.Actor>(a<root.User>());
is<layer.Token<root.UserRepository>>(root.USER_REPOSITORY);
is<{ 
  find: { (id: root.UserId): root.Stored<root.User | undefined> };
  findMany: { (ids: readonly root.UserId[]): root.Stored<root.User[]> };
  findAccount: { (id: root.UserId): root.Stored<root.Account | undefined> };
  findAccountByAlias: { (alias: string): root.Stored<root.Account | undefined> };
  list: { (slice: root.Slice<root.UserId>): root.Stored<root.User[]> };
  count: { (): root.Stored<number> };
  countAdmins: { (): root.Stored<number> };
  insert: { (account: root.Account): root.Stored<boolean> };
  update: { (user: root.User): root.Stored<boolean> };
  setPasswordHash: { (id: root.UserId, passwordHash: string): root.Stored<unknown> };
  remove: { (id: root.UserId): root.Stored<unknown> }; }>(a<root.UserRepository>());
is<root.UserRepository>(a<{ 
  find: { (id: root.UserId): root.Stored<root.User | undefined> };
  findMany: { (ids: readonly root.UserId[]): root.Stored<root.User[]> };
  findAccount: { (id: root.UserId): root.Stored<root.Account | undefined> };
  findAccountByAlias: { (alias: string): root.Stored<root.Account | undefined> };
  list: { (slice: root.Slice<root.UserId>): root.Stored<root.User[]> };
  count: { (): root.Stored<number> };
  countAdmins: { (): root.Stored<number> };
  insert: { (account: root.Account): root.Stored<boolean> };
  update: { (user: root.User): root.Stored<boolean> };
  setPasswordHash: { (id: root.UserId, passwordHash: string): root.Stored<unknown> };
  remove: { (id: root.UserId): root.Stored<unknown> }; }>());
is<root.Topic<null>>(root.PLAYERS_TOPIC);
is<{ prototype: object;  }>(root.UserService);
is<{ 
  onNewZone: { (listener: (user: root.User) => root.Stored<unknown>): void };
  get: { (actor: root.Actor, id: string): ResultAsync<root.User, unknown> };
  page: { (actor: root.Actor, request: root.PageRequest): AnyError<root.PageResult<root.User, root.Forbidden>> };
  players: { (ids: readonly root.UserId[]): root.Stored<root.Player[]> };
  playerByAlias: { (alias: string, path?: string): ResultAsync<root.Player | undefined, unknown> };
  subjectOf: { (actor: root.Actor, alias?: string | null): ResultAsync<root.UserId, unknown> };
  update: { (actor: root.Actor, id: string, input: UserChanges152): ResultAsync<root.User, unknown> };
  setRole: { (actor: root.Actor, id: string, role: root.Role): ResultAsync<root.User, unknown> };
  remove: { (actor: root.Actor, id: string): ResultAsync<root.UserId, unknown> }; }>(a<root.UserService>());
is<{ prototype: object;  }>(root.Quota);
is<{ 
  charge: { (owner: root.UserId, bytes: number): ResultAsync<unknown, unknown> };
  overdraw: { (owner: root.UserId, bytes: number): root.Stored<unknown> };
  refund: { (owner: root.UserId, bytes: number): root.Stored<unknown> }; }>(a<root.Quota>());
is<number>(root.RECORD_BYTES);
is<layer.Token<root.UsageRepository>>(root.USAGE_REPOSITORY);
is<{ 
  add: { (owner: root.UserId, bytes: number): root.Stored<number> };
  remove: { (owner: root.UserId): root.Stored<unknown> }; }>(a<root.UsageRepository>());
is<root.UsageRepository>(a<{ 
  add: { (owner: root.UserId, bytes: number): root.Stored<number> };
  remove: { (owner: root.UserId): root.Stored<unknown> }; }>());
is<{ prototype: object;  }>(root.MemoryUsageRepository);
is<{ 
  add: { (ownerId: root.UserId, added: number): root.Stored<number> };
  remove: { (owner: root.UserId): root.Stored<unknown> }; } & root.UsageRepository>(a<root.MemoryUsageRepository>());
is<{ prototype: object; new (error: unknown): layer.LayerFailure;  }>(layer.LayerFailure);
is<{ 
  readonly error: unknown;
  readonly name: unknown; } & Error>(a<layer.LayerFailure>());
is<layer.Token<AbortSignal> & SuppliedByLayer155>(layer.ABORT_SIGNAL);
is<{ prototype: object; 
  fromValue: { <Service>(key: layer.AnyToken<Service>, service: NoInfer<Service>): layer.Layer<never, never, Service> };
  fromClass: { (...values: any[]): any; (...values: any[]): any };
  fromFactory: { (...values: any[]): any };
  scoped: { (...values: any[]): any };
  service: { (...values: any[]): any };
  module: { (...values: any[]): any };
  make: { (...values: any[]): any }; }>(layer.Layer);
(<Needs, Error, Provides>() => { is<{ 
  readonly types?: (provides: Provides) => [Needs, Error];
  provide: { (...values: any[]): any };
  and: { <N, E, P>(other: layer.Layer<N, E, P>): layer.Layer<Needs | N, Error | E, Provides | P> };
  to: { (...values: any[]): any };
  andTo: { (...values: any[]): any };
  passthrough: { <N, E, P>(this: layer.Layer<N, E, P>): layer.Layer<N, E, P | N> };
  fresh: { (): layer.Layer<Needs, Error, Provides> };
  map: { (...values: any[]): any };
  update: { (...values: any[]): any };
  flatMap: { (...values: any[]): any };
  tap: { (...values: any[]): any };
  tapError: { (...values: any[]): any };
  mapError: { <E>(convert: (error: Error) => E): layer.Layer<Needs, E, Provides> };
  orDie: { (): layer.Layer<Needs, never, Provides> };
  catchAll: { (...values: any[]): any };
  orElse: { <N, E>(fallback: layer.Layer<N, E, Provides>): layer.Layer<Needs | N, E, Provides> };
  retry: { (schedule: layer.Schedule<Error>): layer.Layer<Needs, Error, Provides> };
  reloadable: { (...values: any[]): any };
  toModule: { (...values: any[]): any; (outside: Required<Pick<import('@nestjs/common').ModuleMetadata, 'imports'>>): import('@nestjs/common').DynamicModule };
  toProviders: { (): import('@nestjs/common').Provider[] };
  toMermaid: { (): string };
  build: { (...values: any[]): any };
  launch: { (...values: any[]): any }; }>(a<layer.Layer<Needs, Error, Provides>>()); hasKeys<layer.Layer<Needs, Error, Provides>>('types'); });
is<{ prototype: object;  }>(layer.WiringError);
is<{ 
  readonly name: unknown; } & Error>(a<layer.WiringError>());
(<Service, Error = unknown>() => { is<{ 
  readonly current: Service;
  use: { <Value>(call: (service: Service) => Value | PromiseLike<Value>): Promise<Value> };
  reload: { (): ResultAsync<void, unknown> }; }>(a<layer.Reloadable<Service, Error>>()); is<layer.Reloadable<Service, Error>>(a<{ 
  readonly current: Service;
  use: { <Value>(call: (service: Service) => Value | PromiseLike<Value>): Promise<Value> };
  reload: { (): ResultAsync<void, Error> }; }>()); });
(<Error = unknown>() => { is<{ 
  readonly retries: number;
  readonly delayMs: number;
  readonly factor?: number;
  readonly maxDelayMs?: number;
  readonly jitter?: number;
  readonly when?: (error: Error) => boolean; }>(a<layer.Schedule<Error>>()); hasKeys<layer.Schedule<Error>>('factor', 'maxDelayMs', 'jitter', 'when'); });
(<Provides, App = import('@nestjs/common').INestApplicationContext>() => { is<{ 
  readonly app: App;
  get: { (...values: any[]): any };
  close: { (): ResultAsync<void, unknown> }; } & AsyncDisposable>(a<layer.Runtime<Provides, App>>()); is<layer.Runtime<Provides, App>>(a<{ 
  readonly app: App;
  get: { (...values: any[]): any };
  close: { (): ResultAsync<void, unknown[]> }; } & AsyncDisposable>()); });
is<{ (...values: any[]): any }>(layer.Inject);
is<{ <Service>(name: string): layer.Token<Service> }>(layer.token);
(<Service>() => { is<layer.AnyToken<Service>>(a<layer.AnyToken<Service>>()); });
(<Service>() => { is<layer.Token<Service>>(a<layer.Token<Service>>()); });
is<{ (seed: number): root.Random }>(testing.seededRandom);
is<{ 
  readonly get: <Service>(key: layer.Token<Service>) => Service;
  readonly owner: root.UserId;
  readonly stranger: root.UserId; }>(a<testing.Bench>());
is<testing.Contract>(a<Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>>());
is<Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>>(a<testing.Contract>());
is<{ (argument0: testing.ContractOptions): void }>(testing.describeRepositoryContracts);
is<{ 
  readonly runner: { readonly describe: (name: string, suite: () => void) => unknown; readonly it: (name: string, test: () => Promise<void>) => unknown; readonly beforeAll: (hook: () => Promise<void>) => unknown; readonly afterAll: (hook: () => Promise<void>) => unknown; };
  readonly module: () => import('@nestjs/testing').TestingModuleBuilder | Promise<import('@nestjs/testing').TestingModuleBuilder>;
  readonly only?: readonly (keyof ({ UnitOfWork: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; UserRepository: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; SessionRepository: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; ThrottleRepository: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; TodoRepository: { [x: string]: (bench: testing.Bench) => Promise<void>; }; TodoListRepository: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; ChallengeRepository: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; AttemptRepository: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; ProgressRepository: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; GameRepository: Readonly<Record<string, (bench: testing.Bench) => Promise<void>>>; }))[];
  readonly contracts?: Readonly<Record<string, testing.Contract>>; }>(a<testing.ContractOptions>());
hasKeys<testing.ContractOptions>('only', 'contracts');
is<{ prototype: object; new (url: string, token?: string | undefined): testing.GraphqlClient;  }>(testing.GraphqlClient);
is<{ 
  readonly url: string;
  readonly token?: string | undefined;
  request: { <Data = Untyped182>(query: string, variables?: Variables183): Promise<testing.GraphqlReply<Data>> };
  run: { <Value = Untyped182>(query: string, variables?: Variables183): Promise<Value> };
  signUp: { (alias: string, password?: string): Promise<testing.SignedInClient> };
  signIn: { (alias: string, password?: string): Promise<testing.SignedInClient> }; }>(a<testing.GraphqlClient>());
hasKeys<testing.GraphqlClient>('token');
is<string>(testing.TEST_PASSWORD);
(<Data = Untyped182>() => { is<{ 
  readonly status: number;
  readonly data?: Data;
  readonly errors?: readonly import('graphql').GraphQLFormattedError[]; }>(a<testing.GraphqlReply<Data>>()); hasKeys<testing.GraphqlReply<Data>>('data', 'errors'); });
is<{ 
  readonly token: string;
  readonly user: { readonly id: string; readonly alias: string; }; } & testing.GraphqlClient>(a<testing.SignedInClient>());
is<{ prototype: object; 
  start: { (builder?: import('@nestjs/testing').TestingModuleBuilder): Promise<testing.TestApp> };
  listen: { <App extends import('@nestjs/common').INestApplication>(nest: App, path?: string): Promise<testing.TestApp<App>> }; }>(testing.TestApp);
(<App extends import('@nestjs/common').INestApplication = import('@nestjs/platform-fastify').NestFastifyApplication>() => { is<{ 
  readonly nest: App;
  readonly url: string;
  readonly anonymous: testing.GraphqlClient;
  get: { <Service>(key: layer.Token<Service>): Service };
  signUp: { (alias?: string): Promise<testing.SignedInClient> };
  admin: { (): Promise<testing.SignedInClient> };
  close: { (): Promise<void> };
  [Symbol.asyncDispose]: { (): Promise<void> }; } & AsyncDisposable>(a<testing.TestApp<App>>()); });
is<{ prototype: object; new (start?: string): testing.TestClock;  }>(testing.TestClock);
is<{ 
  now: { (): root.Instant };
  set: { (time: string): void };
  advance: { (milliseconds: number): void }; } & root.Clock>(a<testing.TestClock>());
is<{ (options?: Omit<testing.TestingOptions, 'features'>): import('@nestjs/common').Provider[] }>(testing.coreProviders);
is<{ (options?: testing.TestingOptions): import('@nestjs/testing').TestingModuleBuilder }>(testing.createTestingModule);
is<{ (): import('@nestjs/common').Provider[] }>(testing.memoryRepositories);
is<{ 
  readonly clock?: root.Clock;
  readonly seed?: number;
  readonly settings?: Variables4; } & root.Features>(a<testing.TestingOptions>());
hasKeys<testing.TestingOptions>('clock', 'seed', 'settings');
is<{ (): import('@nestjs/common').Provider[] }>(testing.todoProviders);
type Same0<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
type ParameterMustBe1<Service> = { 
  readonly parameterMustBe: Service; };
type StartupError2 = { 
  readonly kind: 'StartupError';
  readonly message: string;
  readonly transient: boolean; };
type Variables4 = Readonly<Record<string, string | undefined>>;
type Environment3 = { 
  read: { (): Result<Variables4, StartupError2> }; };
type DatabaseLocation6 = { readonly kind: 'memory'; } | { readonly kind: 'sqlite'; readonly path: string; } | { readonly kind: 'postgres'; readonly url: string; };
type LogLevel7 = ((readonly ["debug", "info", "warn", "error", "silent"]))[number];
type Config5 = { 
  readonly host: string;
  readonly port: number;
  readonly publicUrl: string | undefined;
  readonly database: DatabaseLocation6;
  readonly adminPassword: string | undefined;
  readonly logLevel: LogLevel7;
  readonly trustedProxies: readonly string[];
  readonly metricsToken: string | undefined; };
type Users8 = root.UserService | root.RegistrationService | root.Departures | root.UserRepository | root.PasswordHasher;
type Stores10 = root.TodoRepository | root.TodoListRepository;
type Lent9 = Stores10 | root.TodoListService | root.TodoEvents | root.TodoTree;
type Core11 = root.Store | root.UnitOfWork | root.EventBus | root.Clock | root.Ids;
type SilentOverloads13 = Record<Exclude<keyof layer.Layer<never, never, never>, 'types'>, (this: never) => never>;
type Both12<Module, Needs, Provides> = Module & layer.Layer<Needs, never, Provides> & SilentOverloads13;
type Failure14<Kind extends string> = { 
  readonly kind: Kind;
  readonly message: string; };
type Log15 = (fields: Readonly<Record<string, unknown>>, message: string) => void;
type OkOf16<Returned> = Returned extends { value: infer Value; } ? Value : never;
type MigrationClass17 = new () => import('typeorm').MigrationInterface;
type Changes18 = Map<root.MemoryTable<never>, Map<string, unknown>>;
type Transactional19<Connection> = { 
  run: { <Value, Error>(lock: string, work: () => ResultAsync<Value, Error>): ResultAsync<Value, Error | root.StoreUnavailable> };
  afterCommit: { (effect: () => void): void }; } & root.UnitOfWork;
type MemoryTableOptions20<Row> = { 
  readonly keyOf: (row: Row) => string;
  readonly ownerOf?: (row: Row) => string | undefined; };
type SortKey21 = readonly (string | number)[];
type ColumnType22 = 'uuid' | 'text' | 'integer' | 'bigint' | 'double precision';
type ForeignKey23 = NonNullable<import('typeorm').EntitySchemaOptions<unknown>['foreignKeys']>[number];
type ColumnType25 = 'uuid' | 'text' | 'integer' | 'bigint' | 'double precision';
type TableDefinition24 = { 
  readonly name: string;
  readonly columns: Readonly<Record<string, ColumnType25 | `${ColumnType25} null`>>;
  readonly primaryKey: readonly string[];
  readonly indices?: import('typeorm').TableIndexOptions[];
  readonly foreignKeys?: import('typeorm').TableForeignKeyOptions[]; };
type Parameter26 = string | number | null;
type Expressions27 = Readonly<Record<string, string | undefined>>;
type OperationAllowance28 = { 
  readonly isHeavy: boolean;
  claim: { (argument0: root.Weight): ResultAsync<void, root.ReadRefusal> | undefined };
  addFields: { (count: number): ResultAsync<void, root.ReadRefusal> | undefined };
  reserve: { (bytes: number): ResultAsync<void, root.ReadRefusal> | undefined };
  end: { (): void }; } & root.ReadAllowance<root.ReadRefusal>;
type Source29 = { 
  readonly req?: import('node:http').IncomingMessage;
  readonly res?: object;
  readonly raw?: import('node:http').IncomingMessage;
  readonly extra?: { readonly request: import('node:http').IncomingMessage; };
  readonly connectionParams?: Readonly<Record<string, unknown>>; };
type Fetch30<Key, Value> = (actor: root.Actor, keys: readonly Key[], allowance: root.ReadAllowance<root.ReadRefusal>) => ResultAsync<Value[], root.ExpectedError>;
type Extensions31 = { readonly code: string; } & Readonly<Record<string, unknown>>;
type NewApiToken32 = { 
  readonly token: string;
  readonly apiToken: root.ApiToken; };
type ApiTokenInput33 = { 
  readonly name: string;
  readonly scope: root.TokenScope;
  readonly expiresAt?: root.Instant | null; };
type SignedIn34 = { 
  readonly token: string;
  readonly expiresAt: root.Instant;
  readonly user: root.User; };
type ResetError35 = root.InvalidInput | root.NotFound | root.StoreUnavailable;
type FoundSession36 = { 
  readonly owner?: Pick<root.Actor, 'role' | 'timeZone'>; } & root.Session;
type Badge37 = ((readonly ["FIRST_CORRECT", "BRONZE", "SILVER", "GOLD", "STREAK_OF_TEN", "TABLE_MASTER"]))[number];
type ChallengeOrigin38 = 'RANDOM' | 'ADAPTIVE' | 'CUSTOM';
type AttemptCounts39 = { 
  readonly attempts: number;
  readonly correct: number; };
type FactStatsType40 = { 
  readonly valueA: number;
  readonly valueB: number;
  readonly mastery: number;
  readonly typicalMilliseconds: number | null;
  readonly fluent: boolean; } & AttemptCounts39;
type Difficulty41 = keyof ({ readonly EASY: 0.9; readonly MEDIUM: 0.75; readonly HARD: 0.6; });
type NewChallenge42 = root.Factors & { readonly userId?: string | null; };
type ChallengeChanges43 = root.Nullable<root.Factors>;
type CheckId45 = root.Id<'check'>;
type CheckQuestion46 = { 
  readonly answer?: number | null;
  readonly correct?: boolean; } & root.Factors;
type Check44 = { 
  readonly ownerId: root.UserId;
  readonly id: CheckId45;
  readonly questions: readonly CheckQuestion46[];
  readonly score: number | null;
  readonly createdAt: root.Instant; };
type CheckAnswer47 = { 
  readonly answer?: number | null;
  readonly milliseconds: number; };
type FactRecord48 = { 
  readonly attempts: number;
  readonly correct: number;
  readonly rating: number;
  readonly seenAt: root.Instant;
  readonly turn: number;
  readonly wasRight: boolean;
  readonly times?: readonly number[]; };
type FactStats49 = { 
  readonly attempts: number;
  readonly correct: number;
  readonly mastery: number;
  readonly typicalMilliseconds: number | null;
  readonly fluent: boolean; } & root.Factors;
type Recall50 = { 
  readonly fact: number;
  readonly isRight: boolean;
  readonly milliseconds: number; };
type Reward51 = { 
  readonly points: number;
  readonly newBadges: readonly Badge37[]; };
type Source52 = (learner: root.UserId) => root.Stored<readonly number[]>;
type ClassChanges53 = { 
  readonly name?: string | null;
  readonly tables?: readonly number[] | null;
  readonly newJoinCode?: boolean; };
type Refusal54 = root.NotFound | root.Forbidden | root.StoreUnavailable;
type RosterEntry55 = { 
  readonly classId: root.ClassId;
  readonly player: root.Player;
  readonly isOnLeaderboard: boolean;
  readonly lastCheckScore: number | null; } & root.Learner;
type Piece56 = 'CROSS' | 'NOUGHT';
type ComputerLevel57 = ((readonly ["RANDOM", "TACTICAL", "PERFECT"]))[number];
type GameStatus58 = 'ONGOING' | 'WON' | 'DRAWN' | 'RESIGNED';
type Field60 = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Moves59 = readonly Field60[];
type NewGame61 = { 
  readonly computer?: ComputerLevel57 | null;
  readonly opponentAlias?: string | null;
  readonly piece: Piece56; };
type PlayError62 = root.NotFound | root.Conflict | root.StoreUnavailable;
type Changed63<Error> = ResultAsync<root.NotificationChannels, Error | root.StoreUnavailable>;
type Busy64 = { 
  readonly channelIds: readonly string[];
  readonly hosts: readonly string[]; };
type Outcome65 = { readonly kind: 'sent'; } | { readonly kind: 'failed' | 'refused' | 'gone'; readonly reason: string; };
type SharingError66 = root.InvalidInput | root.NotFound | root.Forbidden | root.StoreUnavailable;
type FormatName67 = ((readonly ["JSON", "CSV", "TODOIST_CSV", "TODO_TXT", "ICALENDAR", "TASKWARRIOR", "MARKDOWN", "GOOGLE_TASKS", "TRELLO", "VIKUNJA"]))[number];
type ExportOptions68 = { 
  readonly listId?: string | null;
  readonly maxCharacters?: number; };
type Sink69 = (piece: string) => Promise<void>;
type ExportError70 = root.InvalidInput | root.NotFound | root.LimitExceeded | root.StoreUnavailable;
type ImportWarning73 = { 
  readonly line: number | null;
  readonly message: string; };
type ImportReport72 = { 
  readonly format: FormatName67;
  readonly imported: number;
  readonly skipped: number;
  readonly warnings: readonly ImportWarning73[]; };
type Leftover77 = { 
  readonly text: string;
  readonly reason: string;
  readonly line?: number; };
type FileTodo76 = { 
  readonly line: number;
  readonly identity: { readonly uid: string; } | { readonly content: string; };
  readonly ref?: string;
  readonly parentRef?: string;
  readonly title: string;
  readonly notes?: string;
  readonly priority?: root.Priority;
  readonly tags?: readonly string[];
  readonly list?: string;
  readonly due?: root.DueInput;
  readonly recurrence?: root.RecurrenceInput & Partial<Pick<root.Recurrence, 'anchorDay' | 'completions'>>;
  readonly reminders?: readonly number[];
  readonly completed?: boolean;
  readonly completedAt?: root.Instant;
  readonly createdAt?: root.Instant;
  readonly updatedAt?: root.Instant;
  readonly version?: number;
  readonly leftovers?: readonly Leftover77[]; };
type Content78 = Pick<root.Todo, 'title' | 'notes' | 'priority' | 'due' | 'recurrence' | 'tags' | 'completedAt' | 'version' | 'createdAt' | 'updatedAt'>;
type DraftList79 = { 
  readonly name: string; };
type Draft75 = { 
  readonly content: Content78;
  readonly source: string;
  readonly uid: string | undefined;
  readonly reminders: readonly number[];
  readonly list: DraftList79 | undefined;
  readonly parent: Draft75 | undefined; } & Pick<FileTodo76, 'line' | 'ref' | 'parentRef'>;
type Understood74 = { 
  readonly format: FormatName67;
  readonly drafts: readonly Draft75[];
  readonly levels: ReadonlyMap<Draft75, number>;
  readonly lists: readonly DraftList79[];
  readonly deleted: number;
  readonly warnings: root.icalendar.Warnings; };
type Imported71 = ImportReport72 & { readonly file: Understood74; };
type Progress82 = (stage: 'Reading' | 'Saving', done: number, total: number | undefined) => void;
type FileOptions81 = { 
  readonly format?: FormatName67 | null;
  readonly encoding?: string | null;
  readonly large?: boolean;
  readonly onProgress?: Progress82; } & Pick<root.icalendar.Setting, 'columns'>;
type ImportOptions80 = { 
  readonly listId?: string | null;
  readonly dryRun?: boolean; } & root.Retryable & FileOptions81;
type FileError84 = root.InvalidInput | root.LimitExceeded;
type ImportError83 = FileError84 | root.NotFound | root.Forbidden | root.Conflict | root.StoreUnavailable;
type Matches85 = { 
  readonly ids: ReadonlyMap<Draft75, root.TodoId>;
  readonly fresh: readonly Draft75[]; };
type ColumnChoice86 = { readonly [Field in ((readonly ["title", "notes", "due", "completed", "list", "tags", "priority"]))[number]]?: string | null; } & { readonly hasHeader?: boolean | null; };
type PlacedDue87 = { 
  readonly due: root.DueInput;
  readonly doubt?: string; };
type CalendarTime88 = { 
  readonly zoneId?: string; } & root.icalendar.Timestamp;
type Reading90 = { readonly kind: 'todo'; readonly todo: FileTodo76; } | { readonly kind: 'list'; readonly ref: string; readonly name: string; } | { readonly kind: 'size'; readonly todos: number; } | { readonly kind: 'deleted'; } | { readonly kind: 'warning'; readonly line: number | null; readonly message: string; } | { readonly kind: 'failure'; readonly message: string; } | { readonly kind: 'pause'; };
type Pause89 = Extract<Reading90, { kind: 'pause'; }>;
type ExportedTodo91 = Pick<root.Todo, 'id' | 'title' | 'notes' | 'priority' | 'completedAt' | 'version' | 'createdAt' | 'updatedAt'> & { readonly due: root.Due | null; readonly recurrence: root.Recurrence | null; readonly tags: readonly string[]; readonly listId: string | null; readonly parentId: string | null; readonly reminders?: readonly number[]; };
type DueType92 = { 
  readonly date: string;
  readonly time: string | null;
  readonly timeZone: string | null;
  readonly at: number | null; };
type RecurrenceType93 = { 
  readonly rule: string;
  readonly from: root.RepeatFrom; };
type AllDay94 = { 
  readonly date: root.LocalDate;
  readonly time: null;
  readonly timeZone: null;
  readonly at: null; };
type Timed95 = { 
  readonly date: root.LocalDate;
  readonly time: root.LocalTime;
  readonly timeZone: string;
  readonly at: root.Instant; };
type Pattern96 = { 
  readonly rule: string;
  readonly fits: (day: Date) => boolean; };
type Schedule97 = { 
  readonly due: root.Due;
  readonly recurrence: root.Recurrence; };
type Period98 = { 
  readonly frequency: root.Rule['frequency'];
  readonly interval: number; };
type OpenCount99 = { 
  readonly listId: root.TodoListId;
  readonly count: number; };
type Farewell100 = (operation: root.Operation, list: root.TodoList) => root.Stored<unknown>;
type DueKind101 = (({ readonly allDay: 0; readonly timed: 1; readonly none: 2; }))[keyof ({ readonly allDay: 0; readonly timed: 1; readonly none: 2; })];
type Range102 = readonly [number, number];
type TodoFilter104 = root.Nullable<{ completed: boolean; listId: string; tag: string; priority: root.Priority; dueFrom: root.LocalDate; dueTo: root.LocalDate; search: string; topLevel: boolean; inList: boolean; assigneeId: string; }>;
type WideOrder105 = root.TodoOrder | 'COMPLETED';
type TodoPageRequest103 = { 
  readonly filter?: TodoFilter104 | null;
  readonly orderBy?: WideOrder105; } & root.PageRequest;
type Read106<Value, Refusal> = ResultAsync<Value, Refusal | root.StoreUnavailable>;
type QuickAddOptions107 = { 
  readonly id?: string | null;
  readonly input?: root.TodoChanges | null;
  readonly typedAt?: root.Instant | null;
  readonly literal?: readonly root.TextSpan[] | null; } & root.Retryable;
type WideCriteria108 = { 
  readonly inList?: boolean;
  readonly assigneeId?: root.UserId; } & root.TodoCriteria;
type Request109 = { 
  readonly call: readonly unknown[]; } & root.Retryable;
type ExpectedVersion110 = number | null | undefined;
type News111 = { 
  readonly changes: readonly root.TodoChange[];
  readonly hasLists: boolean; };
type ChangeKind112 = 'CREATED' | 'UPDATED' | 'DELETED' | 'RESET';
type Visit113<Error> = (todo: root.Todo) => ResultAsync<unknown, Error>;
type Walk114<Error> = { 
  readonly enters: (subtask: root.Todo) => boolean;
  readonly visit: Visit113<Error>;
  readonly pass?: Visit113<Error>; };
type Link115 = Pick<root.Todo, 'id' | 'parentId'>;
type TagUse116 = { 
  readonly tag: string;
  readonly total: number;
  readonly open: number; };
type UpdateOptions117 = { 
  readonly withSubtasks?: boolean; } & root.Retryable;
type CompleteOptions118 = { 
  readonly withSubtasks?: boolean;
  readonly catchUp?: boolean;
  readonly occurrence?: root.LocalDate | null; } & root.Retryable;
type ActivityKind119 = 'CREATED' | 'UPDATED' | 'COMPLETED' | 'REOPENED' | 'MOVED' | 'DELETED' | 'RESTORED' | 'ASSIGNED' | 'IMPORTED' | 'UNDONE';
type Fields123 = Pick<root.Todo, keyof ({ readonly title: "title"; readonly notes: "notes"; readonly priority: "priority"; readonly due: "due"; readonly recurrence: "recurrence"; readonly tags: "tags"; readonly listId: "list"; readonly parentId: "parent"; readonly completedAt: "completed"; readonly position: "position"; readonly assignment: "assignee"; readonly facets: "facets"; })>;
type DeletionId124 = root.Id<'deletion'>;
type Way122 = { readonly by: 'noting'; } | { readonly by: 'shifting'; readonly from: number; readonly to: number; } | { readonly by: 'returning'; readonly digest: string; readonly to: root.UserId; readonly before: Partial<Fields123>; readonly spots: readonly root.Spot[]; readonly left: readonly Link115[]; } | { readonly by: 'removing'; readonly digest: string; } | { readonly by: 'reverting'; readonly digest: string; readonly before: Partial<Fields123>; } | { readonly by: 'restoring'; readonly deletionId: DeletionId124; } | { readonly by: 'discarding'; readonly digest: string; readonly deletionId: DeletionId124; readonly subtaskCount: number; } | { readonly by: 'removingList'; readonly name: string; };
type Reversal121 = Way122 & { readonly about?: Pick<root.Entry, 'ownerId' | 'todoId' | 'listId' | 'kind'>; };
type Closing125 = { 
  readonly size: number;
  readonly request?: string;
  readonly outcome?: unknown;
  readonly elsewhere?: Readonly<Record<root.UserId, Range102>>;
  readonly isUndo?: true; };
type FullEntry120 = { 
  readonly reversal: Reversal121 | null;
  readonly closing: Closing125 | null; } & root.Entry;
type OperationId126 = root.Id<'operation'>;
type Head127 = { 
  readonly number: number;
  readonly entryId: string | null;
  readonly bytes: number; };
type NewEntry128 = Omit<FullEntry120, 'ownerId' | 'number' | 'undone'>;
type Amend129 = (todo: root.Todo) => root.Todo;
type Completion130 = { 
  readonly withSubtasks?: boolean;
  readonly catchUp?: boolean;
  readonly at?: root.Instant; };
type Stamp133 = Pick<NewEntry128, 'operationId' | 'actorId' | 'at'>;
type Said132 = Partial<Omit<FullEntry120, keyof Stamp133 | 'id' | 'number' | 'undone' | 'closing'>>;
type Note131 = Pick<Said132, 'occurrence'> & { readonly kind: ActivityKind119 | null; readonly reversal?: null; };
type ActivityRequest134 = root.PageRequest & root.Nullable<{ todoId: string; listId: string; kind: ActivityKind119; }>;
type Refusal136 = root.Conflict | root.Forbidden | root.LimitExceeded | root.StoreUnavailable;
type Reversed135<Value = unknown> = ResultAsync<Value, Refusal136>;
type ChangeSet137 = { 
  readonly reset: boolean;
  readonly todos: readonly root.Todo[];
  readonly removedTodoIds: readonly root.TodoId[];
  readonly lists: readonly root.TodoList[];
  readonly cursor: string;
  readonly hasMore: boolean; };
type SyncError138 = root.InvalidInput | root.NotFound | root.StoreUnavailable;
type TagCount139 = { 
  readonly tag: string;
  readonly openCount: number; };
type ActivityCriteria140 = { 
  readonly later: root.Instant;
  readonly todoId?: root.TodoId;
  readonly earlier?: root.Instant;
  readonly kind?: ActivityKind119; };
type DeletionKey141 = readonly [root.Instant, DeletionId124];
type Announcements142 = { 
  readonly homes: root.Home[];
  add: { (todoId: root.TodoId, from: root.Home | undefined, to: root.Home | undefined): void };
  reset: { (home: root.Home): void };
  listChanged: { (home: root.Home): void };
  newsByUser: { (members: readonly root.Grant[]): [root.UserId, News111][] }; };
type Place143 = Pick<root.Todo, 'ownerId' | 'listId' | 'id' | 'position'>;
type Filed144 = ResultAsync<root.Todo, root.InvalidInput | root.NotFound | root.Forbidden | root.StoreUnavailable>;
type Party145 = { 
  readonly spots: readonly root.Spot[];
  readonly left: readonly Link115[]; };
type Moved146<Value> = ResultAsync<Value, root.Conflict | root.LimitExceeded | root.StoreUnavailable>;
type Handover147 = { 
  readonly from: root.UserId;
  readonly to: root.UserId;
  readonly spots: readonly (root.Spot & Partial<Fields123>)[]; };
type DayNumber148 = number;
type ProfileInput149 = { 
  readonly name?: string | null;
  readonly age?: number | null;
  readonly timeZone?: string | null; };
type Farewell150 = (user: root.UserId) => root.Stored<unknown>;
type Argon2Cost151 = { 
  readonly memoryCost: number;
  readonly timeCost: number; };
type Profile153 = Pick<root.User, 'alias' | 'name' | 'age' | 'timeZone'>;
type UserChanges152 = root.Nullable<Profile153>;
type AccessError154 = root.Forbidden | root.NotFound | root.StoreUnavailable;
type SuppliedByLayer155 = { 
  readonly suppliedByLayer: true; };
type LayerShape157<Needs, Error, Provides> = { 
  readonly types?: (provides: Provides) => [Needs, Error];
  toMermaid: { (): string }; };
type NeedsOf156<P> = P extends LayerShape157<infer Needs, unknown, never> ? Needs : P extends import('@nestjs/common').Type ? ConstructorParameters<P>[number] : never;
type ServicesOf160<Tokens extends readonly unknown[]> = { -readonly [Index in keyof Tokens]: Tokens[Index] extends abstract new (...args: never[]) => infer Service ? Service : never; };
type NeededFor159<Key> = Key extends SuppliedByLayer155 ? never : ServicesOf160<[Key]>[number];
type Tokens161 = readonly layer.AnyToken<unknown>[];
type Needed158<Keys extends Tokens161> = NeededFor159<Keys[number]>;
type Failed164<Error> = { 
  readonly error: Error;
  isErr: { (): boolean }; };
type ErrorIn163<Value> = Value extends Failed164<infer Error> ? Error : never;
type ErrorOf162<Returned> = ErrorIn163<Awaited<Returned>>;
type Settled166<Service> = Service | { readonly value: Service; isOk(): boolean; } | Failed164<unknown>;
type Built165<Service> = Settled166<Service> | PromiseLike<Settled166<Service>> | ResultAsync<Service, unknown>;
type ProvidesOf168<P> = P extends LayerShape157<unknown, unknown, infer Provides> ? Provides : P extends import('@nestjs/common').Type<infer Service> ? Service : never;
type Includes170<Union, Member> = true extends (Union extends unknown ? Same0<Union, Member> : never) ? true : false;
type Without169<Needs, Provides> = Needs extends unknown ? Includes170<Provides, Needs> extends true ? never : Needs : never;
type Unmet167<P> = Without169<NeedsOf156<P>, ProvidesOf168<P>>;
type ErrorsOf171<P> = P extends LayerShape157<unknown, infer Error, never> ? Error : never;
type Part172 = LayerShape157<unknown, unknown, never> | import('@nestjs/common').Type;
type MissingLayerFor174<Service> = { 
  readonly missingLayerFor: Service; };
type NothingMissing173<Missing> = [Missing] extends [never] ? unknown : MissingLayerFor174<Missing>;
type Among175<Service, Provides> = layer.AnyToken<Service> & NothingMissing173<Without169<Service, Provides>>;
type ObserverError176<Returned> = 0 extends 1 & Returned ? never : ErrorOf162<Returned>;
type ReloadSchedule177 = { 
  readonly everyMs: number;
  readonly onError?: (error: unknown) => void; };
type Closed178<Needs, Error, Provides> = layer.Layer<Needs, Error, Provides> & NoInfer<NothingMissing173<Needs>>;
type ReleaseReporter180 = (error: unknown) => void;
type BuildOptions179<App> = { 
  readonly create?: (module: import('@nestjs/common').DynamicModule) => Promise<App>;
  readonly onReleaseError?: ReleaseReporter180; };
type LaunchOptions181<Provides, App, Error> = { 
  readonly ready?: (runtime: layer.Runtime<Provides, App>) => Result<unknown, Error> | ResultAsync<unknown, Error>; } & BuildOptions179<App>;
type Untyped182 = any;
type Variables183 = Readonly<Record<string, unknown>>;
