// JSON modules. Any module may import and change the same object, so a twin imports it too, and reads it at run time.

import { ts } from 'ts-morph';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import type { Value } from '../values.js';

export function isJson(file: ts.SourceFile): boolean {
  return file.fileName.endsWith('.json');
}

function valueOf(machine: Machine, data: unknown): Value {
  if (typeof data === 'number' || typeof data === 'boolean') return machine.graph.constant(data);
  if (typeof data !== 'object' || data === null) return data as string | null;
  const entries = Object.entries(data).map(([key, inner]) => [key, valueOf(machine, inner)] as const);
  return machine.fields(entries, Array.isArray(data));
}

/** The contents of a JSON file, or of one of its top members. */
export function jsonValue(machine: Machine, node: ts.Node): Value {
  const text = ts.isPropertyAssignment(node) ? node.initializer.getText() : node.getSourceFile().text;
  let data: unknown;
  try {
    data = JSON.parse(text.trim());
  } catch {
    throw refusal('an import of a file that is not strict JSON', 'remove its comments and trailing commas');
  }
  return valueOf(machine, data);
}
