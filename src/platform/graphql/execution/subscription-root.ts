import {
  GraphQLError,
  Kind,
  OperationTypeNode,
  parse,
  type DirectiveNode,
  type DocumentNode,
  type GraphQLFormattedError,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';

const MESSAGE = "A subscription's root field can't depend on @skip or @include.";

/**
 * graphql-js throws while it validates a subscription whose root field has a condition that is no literal,
 * and when it runs one whose field is left out. Apollo lets no rule go before those of graphql-js.
 */
export function checkSubscriptionRoot(query: unknown): GraphQLFormattedError | undefined {
  if (typeof query !== 'string' || !query.includes('@') || !query.includes('subscription')) return undefined;
  let document: DocumentNode;
  try {
    document = parse(query);
  } catch {
    // Apollo will meet the same syntax error, and report it.
    return undefined;
  }
  const [directive] = document.definitions.flatMap((node) =>
    node.kind === Kind.OPERATION_DEFINITION && node.operation === OperationTypeNode.SUBSCRIPTION
      ? badConditions(document, node)
      : [],
  );
  const extensions = { code: 'GRAPHQL_VALIDATION_FAILED' };
  return directive && new GraphQLError(MESSAGE, { nodes: directive, extensions }).toJSON();
}

function badConditions(document: DocumentNode, operation: OperationDefinitionNode): DirectiveNode[] {
  const fragments = new Map(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map(({ name, selectionSet }) => [name.value, selectionSet]),
  );
  const unknown: DirectiveNode[] = [];
  const excluding: DirectiveNode[] = [];
  let hasField = false;
  // Iterating a set reaches what is added meanwhile, and visits a fragment that spreads itself only once.
  const pending = new Set<SelectionSetNode | undefined>([operation.selectionSet]);
  for (const selectionSet of pending) {
    for (const selection of selectionSet?.selections ?? []) {
      const directives = selection.directives ?? [];
      unknown.push(...directives.filter((directive) => includes(directive) === undefined));
      const against = directives.find((directive) => includes(directive) === false);
      if (against) excluding.push(against);
      else if (selection.kind === Kind.FIELD) hasField = true;
      else if (selection.kind === Kind.INLINE_FRAGMENT) pending.add(selection.selectionSet);
      else pending.add(fragments.get(selection.name.value));
    }
  }
  return hasField ? unknown : [...unknown, ...excluding];
}

/** Tells whether a directive keeps its selection, or gives undefined if its condition is no literal. */
function includes({ name, arguments: given = [] }: DirectiveNode): boolean | undefined {
  if (name.value !== 'skip' && name.value !== 'include') return true;
  const [condition] = given;
  if (given.length !== 1 || condition?.name.value !== 'if' || condition.value.kind !== Kind.BOOLEAN)
    return undefined;
  return condition.value.value === (name.value === 'include');
}
