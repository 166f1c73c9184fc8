import { Kind, parse } from 'graphql';

/** The names of the queries or mutations that a document calls. */
export function rootFields(document: string): string[] {
  return parse(document)
    .definitions.flatMap((one) => (one.kind === Kind.OPERATION_DEFINITION ? one.selectionSet.selections : []))
    .flatMap((selection) => (selection.kind === Kind.FIELD ? [selection.name.value] : []));
}
