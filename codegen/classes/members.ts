import { StructureKind, type FunctionDeclarationStructure, type MethodDeclarationStructure } from 'ts-morph';
import { hasViews, type ClassShape } from './shapes.js';

/** What a member needs imported, beyond what every class does. */
interface Needs {
  readonly imports?: readonly string[];
}

export type Method = MethodDeclarationStructure & Needs;

/** A function beside the class. */
export type Helper = FunctionDeclarationStructure & Needs;

export type Member = Method | Helper;

/** Parameters by name and type. A name may end in `?`, or start with `...`. */
export type Parameters = Readonly<Record<string, string>>;

export const OUT: Parameters = { 'out?': 'Unrolled' };
export const OTHER: Parameters = { other: 'Unrolled' };

export function namesOf(parameters: Parameters): string[] {
  return Object.keys(parameters).map((key) => key.replace('?', ''));
}

export function helper(
  name: string,
  parameters: Parameters,
  statements: string[],
  ...imports: string[]
): Helper & { name: string } {
  return {
    kind: StructureKind.Function,
    name,
    parameters: Object.entries(parameters).map(([key, type]) => ({
      name: key.replace(/[?.]/g, ''),
      type,
      isRestParameter: key.startsWith('...'),
      hasQuestionToken: key.endsWith('?'),
    })),
    returnType: 'unknown',
    statements,
    imports,
  };
}

export function method(
  ...given: [name: string, parameters: Parameters, statements: string[], ...imports: string[]]
): Method {
  return { ...helper(...given), kind: StructureKind.Method, overloads: undefined };
}

export function typed<Kind extends Member>(returnType: string, member: Kind): Kind {
  return { ...member, returnType };
}

/** The call of the generic method `op` with these parameters. */
export function genericCall(receiver: string, op: string, parameters: Parameters): string {
  return `generic(${[receiver, `'${op}'`, ...namesOf(parameters)].join(', ')})`;
}

/** The call for operands that an unrolled method cannot take. The method of the class's small views tries them next. */
export function fallbackCall(shape: ClassShape, op: string, parameters: Parameters): string {
  if (!hasViews(shape)) return genericCall('this', op, parameters);
  return `onViews.${op}.call(${['this', ...namesOf(parameters)].join(', ')})`;
}

/** Repeated in each class so that the call inside has one target, whatever else the program uses. */
export function inPlace(name: string, op: string, parameters: Parameters): Method {
  return method(name, parameters, [
    `return this.${op}(${[...namesOf(parameters), 'this as object as Unrolled'].join(', ')});`,
  ]);
}
