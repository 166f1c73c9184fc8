import { processEnvironment } from '../platform/config/environment.js';
import { AppLayer } from './layers.js';

const read = jest.spyOn(processEnvironment, 'read');

const graph = AppLayer.toMermaid();
const names = new Map([...graph.matchAll(/(s\d+)\["(.+)"\]/g)].map(([, id, name]) => [id, name!]));
const edges = [...graph.matchAll(/(\w+) --> (\w+)/g)].map(
  ([, from, to]) => [names.get(from)!, names.get(to)] as const,
);
const needsOf = (name: string) => edges.filter(([from]) => from === name).map(([, to]) => to);

it('has a layer for every need and one for every token, and reads nothing to know it', () => {
  expect(edges.filter(([, to]) => to === undefined)).toEqual([]);
  expect(new Set(names.values()).size).toBe(names.size);
  expect(read).not.toHaveBeenCalled();
});

it('lets the configuration pick the store, and keeps the store from services and resolvers', () => {
  expect(needsOf('Store')).toContain('Config');
  expect(needsOf('TodoRepository')).toEqual(['Store']);
  expect(edges.filter(([from, to]) => to === 'Store' && /(Service|Resolver)$/.test(from))).toEqual([]);
});
