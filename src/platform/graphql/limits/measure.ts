import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import type { LimitExceeded } from '../../core/errors.js';
import { MAX_PAGE_SIZE } from '../../core/paging.js';
import type { Operation } from '../operation.js';
import { checkLimit, LIMITS } from './limits.js';

type Field = GraphQLField<unknown, unknown>;

/** What reading one row of a page costs, beside the fields that are asked of it. */
const ROW_COST = 100;
/** How many items a list without `first` is taken to have, unless its field says with `@Cost`. */
const ASSUMED_ITEMS = 3;

export interface Measures {
  fields: number;
  depth: number;
  aliases: number;
  cost: number;
  /** Whether a page size came from a variable, so that the measures hold for this request only. */
  varies: boolean;
}

/** Measures operations before they run. One whose page sizes are fixed is measured once. */
export class Measurer {
  private readonly known = new WeakMap<OperationDefinitionNode, Measures>();

  constructor(private readonly schema: GraphQLSchema) {}

  measure(operation: Operation): Measures {
    const measures = this.known.get(operation.definition) ?? new Walk(this.schema, operation).run();
    if (!measures.varies) this.known.set(operation.definition, measures);
    return measures;
  }
}

export function checkMeasures({ fields, depth, aliases, cost }: Measures): LimitExceeded | undefined {
  return (
    checkLimit('depth', depth) ??
    checkLimit('aliases', aliases) ??
    checkLimit('fields', fields) ??
    checkLimit('cost', cost)
  );
}

class Walk {
  private readonly measures: Measures = { fields: 0, depth: 0, aliases: 0, cost: 0, varies: false };

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly operation: Operation,
  ) {}

  run(): Measures {
    const { selectionSet, operation } = this.operation.definition;
    this.visit(selectionSet, this.schema.getRootType(operation) ?? undefined, 1, 1);
    return this.measures;
  }

  /** `times` is how often the selection is expected in the reply. */
  private visit(
    selectionSet: SelectionSetNode | undefined,
    type: GraphQLNamedType | undefined,
    depth: number,
    times: number,
  ): void {
    for (const selection of selectionSet?.selections ?? []) {
      // Fragments that spread each other twice would otherwise take exponential time to walk.
      if (this.measures.fields > LIMITS.fields) return;
      if (selection.kind === Kind.FIELD) this.visitField(selection, type, depth, times);
      else if (selection.kind === Kind.INLINE_FRAGMENT)
        this.visit(selection.selectionSet, type, depth, times);
      else this.visit(this.fragment(selection.name.value), type, depth, times);
    }
  }

  private visitField(
    node: FieldNode,
    parent: GraphQLNamedType | undefined,
    depth: number,
    times: number,
  ): void {
    const { measures } = this;
    const field = fieldOf(parent, node.name.value);
    const rows = field && this.pageSize(field, node);
    const { cost = 0, items = ASSUMED_ITEMS } = (field?.extensions ?? {}) as {
      cost?: number;
      items?: number;
    };
    // A connection has passed its page size on already, so its own lists add nothing.
    const isUnpagedList =
      field && isListType(getNullableType(field.type)) && !parent?.name.endsWith('Connection');

    measures.fields += 1;
    measures.aliases += node.alias ? 1 : 0;
    measures.cost += times * (1 + cost + (rows ?? 0) * ROW_COST);
    // Introspection nests deeply to unwrap types, and graphql-js bounds that itself.
    if (!parent?.name.startsWith('__')) measures.depth = Math.max(measures.depth, depth);
    this.visit(
      node.selectionSet,
      getNamedType(field?.type),
      depth + 1,
      times * (rows ?? (isUnpagedList ? items : 1)),
    );
  }

  /** A size that is out of range is for the service to refuse, so it is not held against the cost. */
  private pageSize(field: Field, node: FieldNode): number | undefined {
    const first = field.args.find(({ name }) => name === 'first');
    if (!first) return undefined;
    const given = node.arguments?.find(({ name }) => name.value === 'first')?.value;
    if (given?.kind === Kind.VARIABLE) this.measures.varies = true;
    const size = Number(
      (given && valueFromASTUntyped(given, this.operation.variables)) ?? first.defaultValue,
    );
    return size >= 1 && size <= MAX_PAGE_SIZE ? size : 1;
  }

  private fragment(name: string): SelectionSetNode | undefined {
    const fragments = this.operation.document.definitions.filter(
      (node) => node.kind === Kind.FRAGMENT_DEFINITION,
    );
    return fragments.find((node) => node.name.value === name)?.selectionSet;
  }
}

function fieldOf(parent: GraphQLNamedType | undefined, name: string): Field | undefined {
  const meta = [SchemaMetaFieldDef, TypeMetaFieldDef].find((field) => field.name === name);
  return meta ?? (isObjectType(parent) ? parent.getFields()[name] : undefined);
}
