import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type InlineFragmentNode,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import type { LimitExceeded } from '../../results/errors.js';
import { MAX_PAGE_SIZE } from '../../paging/paging.js';
import type { Operation } from '../execution/operation.js';
import { checkLimit, LIMITS } from './limits.js';

type Field = GraphQLField<unknown, unknown>;

/** Reading one row of a page costs this much, beside the fields that are asked of it. */
const ROW_COST = 100;
/** A list without `first` is assumed to have this many items, unless `@Cost` on its field says otherwise. */
const ASSUMED_ITEMS = 3;

export interface Complexity {
  fields: number;
  depth: number;
  aliases: number;
  cost: number;
  /** Is true if a field that is marked `@Secret()` is selected, even under a condition. */
  hasSecret: boolean;
  /** Is true if a page size came from a variable, so that these figures hold for this request only. */
  varies: boolean;
}

/** Measures operations before they run. One whose page sizes are fixed is measured once. */
export class ComplexityAnalyzer {
  private readonly known = new WeakMap<OperationDefinitionNode, Complexity>();

  constructor(private readonly schema: GraphQLSchema) {}

  measure(operation: Operation): Complexity {
    const complexity =
      this.known.get(operation.definition) ?? new ComplexityWalk(this.schema, operation).run();
    if (!complexity.varies) this.known.set(operation.definition, complexity);
    return complexity;
  }
}

/** Refuses an operation that is too complex. `spent` is the cost of the earlier ones in its batch. */
export function checkComplexity(
  { fields, depth, aliases, cost }: Complexity,
  spent: number,
): LimitExceeded | undefined {
  return (
    checkLimit('depth', depth) ??
    checkLimit('aliases', aliases) ??
    checkLimit('fields', fields) ??
    checkLimit('cost', spent + cost)
  );
}

class ComplexityWalk {
  private readonly complexity: Complexity = {
    fields: 0,
    depth: 0,
    aliases: 0,
    cost: 0,
    hasSecret: false,
    varies: false,
  };

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly operation: Operation,
  ) {}

  run(): Complexity {
    const { selectionSet, operation } = this.operation.definition;
    this.visit(selectionSet, this.schema.getRootType(operation) ?? undefined, 1, 1);
    return this.complexity;
  }

  /** Measures a selection set, which is expected to appear `times` times in the reply. */
  private visit(
    selectionSet: SelectionSetNode | undefined,
    type: GraphQLNamedType | undefined,
    depth: number,
    times: number,
  ): void {
    for (const selection of selectionSet?.selections ?? []) {
      // Fragments that spread each other twice would otherwise take exponential time to walk.
      if (this.complexity.fields > LIMITS.fields) return;
      if (selection.kind === Kind.FIELD) this.visitField(selection, type, depth, times);
      else if (selection.kind === Kind.INLINE_FRAGMENT) this.visitFragment(selection, type, depth, times);
      else this.visitFragment(this.fragment(selection.name.value), type, depth, times);
    }
  }

  private visitFragment(
    fragment: FragmentDefinitionNode | InlineFragmentNode | undefined,
    parent: GraphQLNamedType | undefined,
    depth: number,
    times: number,
  ): void {
    const condition = fragment?.typeCondition?.name.value;
    const type = condition === undefined || isObjectType(parent) ? parent : this.schema.getType(condition);
    this.visit(fragment?.selectionSet, type, depth, times);
  }

  private visitField(
    node: FieldNode,
    parent: GraphQLNamedType | undefined,
    depth: number,
    times: number,
  ): void {
    const { complexity } = this;
    const field = fieldOf(parent, node.name.value);
    const rows = field && this.pageSize(field, node);
    const { cost = 0, items = ASSUMED_ITEMS } = (field?.extensions ?? {}) as {
      cost?: number;
      items?: number;
    };
    // A connection has passed its page size on already, so its own lists add nothing.
    const isUnpagedList =
      field && isListType(getNullableType(field.type)) && !parent?.name.endsWith('Connection');

    complexity.fields += 1;
    complexity.aliases += node.alias ? 1 : 0;
    complexity.hasSecret ||= this.isSecret(parent, node.name.value);
    complexity.cost += times * (1 + cost + (rows ?? 0) * ROW_COST);
    // Introspection nests deeply to unwrap types, and graphql-js bounds that itself.
    if (!parent?.name.startsWith('__')) complexity.depth = Math.max(complexity.depth, depth);
    this.visit(
      node.selectionSet,
      getNamedType(field?.type),
      depth + 1,
      times * (rows ?? (isUnpagedList ? items : 1)),
    );
  }

  private isSecret(parent: GraphQLNamedType | undefined, name: string): boolean {
    const isMarked = (type: GraphQLNamedType | undefined): boolean =>
      fieldOf(type, name)?.extensions.secret === true;
    return (
      isMarked(parent) || (isAbstractType(parent) && this.schema.getPossibleTypes(parent).some(isMarked))
    );
  }

  /** Gives a field's page size. One that is out of range counts as 1, as the service will refuse it. */
  private pageSize(field: Field, node: FieldNode): number | undefined {
    const first = field.args.find(({ name }) => name === 'first');
    if (!first) return undefined;
    const given = node.arguments?.find(({ name }) => name.value === 'first')?.value;
    const { variables } = this.operation;
    if (given?.kind === Kind.VARIABLE) this.complexity.varies = true;
    // A variable that is left out may be called `toString`, which every object has.
    const isLeftOut = !given || (given.kind === Kind.VARIABLE && !Object.hasOwn(variables, given.name.value));
    const size = Number(
      (isLeftOut ? undefined : valueFromASTUntyped(given, variables)) ?? first.defaultValue,
    );
    return size >= 1 && size <= MAX_PAGE_SIZE ? size : 1;
  }

  private fragment(name: string): FragmentDefinitionNode | undefined {
    const fragments = this.operation.document.definitions.filter(
      (node) => node.kind === Kind.FRAGMENT_DEFINITION,
    );
    return fragments.find((node) => node.name.value === name);
  }
}

function fieldOf(parent: GraphQLNamedType | undefined, name: string): Field | undefined {
  const meta = [SchemaMetaFieldDef, TypeMetaFieldDef].find((field) => field.name === name);
  return meta ?? (isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[name] : undefined);
}
