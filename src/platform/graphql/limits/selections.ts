import {
  getNamedType,
  isObjectType,
  Kind,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import type { Operation } from '../execution/operation.js';

type Fragments = Readonly<Record<string, FragmentDefinitionNode | undefined>>;

/** An object counts as this many fields, as it may be a relation, whose promises take that much memory. */
const OBJECT_FIELDS = 10;

const widths = new WeakMap<readonly FieldNode[], number>();

function fieldsIn(selectionSet: SelectionSetNode | undefined, fragments: Fragments): FieldNode[] {
  return (selectionSet?.selections ?? []).flatMap((selection) => {
    if (selection.kind === Kind.FIELD) return selection;
    const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments[selection.name.value];
    return fieldsIn(fragment?.selectionSet, fragments);
  });
}

function countBelow(fields: readonly FieldNode[], fragments: Fragments): number {
  return fields
    .flatMap(({ selectionSet }) => fieldsIn(selectionSet, fragments))
    .reduce(
      (sum, field) => sum + (field.selectionSet ? OBJECT_FIELDS + countBelow([field], fragments) : 1),
      0,
    );
}

/** Counts the fields that are asked of each object which a field returns. */
export function widthOf({ fieldNodes, fragments }: GraphQLResolveInfo): number {
  const width = widths.get(fieldNodes) ?? countBelow(fieldNodes, fragments);
  widths.set(fieldNodes, width);
  return width;
}

function typeOfField(parent: GraphQLObjectType | undefined, node: FieldNode): GraphQLObjectType | undefined {
  const type = getNamedType(parent?.getFields()[node.name.value]?.type);
  return isObjectType(type) ? type : undefined;
}

/** Counts the root fields that return a single object and ask it for a field marked `@LongText`. */
export function countLongTexts(schema: GraphQLSchema, { document, definition }: Operation): number {
  const fragments = Object.fromEntries(
    document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [],
    ),
  );
  const root = schema.getRootType(definition.operation) ?? undefined;
  return fieldsIn(definition.selectionSet, fragments).filter((node) => {
    const fields = typeOfField(root, node)?.getFields();
    return fieldsIn(node.selectionSet, fragments).some(
      ({ name }) => fields?.[name.value]?.extensions.isLongText,
    );
  }).length;
}
