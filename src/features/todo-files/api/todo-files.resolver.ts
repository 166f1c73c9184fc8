import { Args, Context, ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { Cost } from '../../../platform/graphql/schema/fields.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { OperationIdArg } from '../../todos/index.js';
import { decodeBase64 } from '../base64.js';
import { ExportService } from '../export.service.js';
import { FileQueue } from '../file-queue.js';
import type { FormatName } from '../format.js';
import { type ImportReport, ImportService } from '../import/import.service.js';
import { ImportReportType, ImportTodosInput, TodoFormatEnum } from './todo-files.types.js';

/** This is enough for the 50,000 todos that one file can bring in. */
const MAX_EXPORT_CHARACTERS = 24_000_000;

/** A file costs more than half of an operation's budget, so that an operation can hold only one. */
const WholeFile = Cost({ cost: 60_000 });

@Resolver()
@OpenToApiTokens()
export class TodoFilesResolver {
  private readonly queue = new FileQueue();

  constructor(
    private readonly importer: ImportService,
    private readonly exporter: ExportService,
  ) {}

  @Query(() => String, { description: 'Your todos, as the text of a file.' })
  @WholeFile
  exportTodos(
    @Me() actor: Actor,
    @Context() { allowance }: RequestContext,
    @Args('format', { type: () => TodoFormatEnum, description: 'Only JSON keeps everything.' })
    format: FormatName,
    @Args('listId', { type: () => ID, nullable: true, description: 'Only this list.' })
    listId?: string | null,
  ): Promise<string> {
    const pieces = this.queue.run(
      actor.id,
      () => this.exporter.export(actor, format, { listId, maxCharacters: MAX_EXPORT_CHARACTERS }),
      () => allowance?.reserve(Infinity),
    );
    return unwrap(pieces.map((all) => all.join('')));
  }

  @Mutation(() => ImportReportType, {
    description: 'Adds the todos of a file, all or none. Importing the same file again adds nothing.',
  })
  @WholeFile
  importTodos(
    @Me() actor: Actor,
    @Args('input', { type: () => ImportTodosInput, description: 'The file, and how to take it.' })
    { file, ...options }: Readonly<ImportTodosInput>,
    @OperationIdArg operationId?: string | null,
  ): Promise<ImportReport> {
    return unwrap(
      decodeBase64(file, 'file').asyncAndThen((bytes) =>
        this.queue.run(actor.id, () => this.importer.import(actor, bytes, { ...options, operationId })),
      ),
    );
  }
}
