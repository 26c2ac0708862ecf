/** Leaves out the Vue in a VitePress page, which would need its compiler and a script. */
import type { Problem } from '../../model/diagnostic.ts';
import { BUILT_IN_COMPONENTS } from '../components/built-in.ts';
import type { Note } from '../dialects/masks.ts';
import { leftOut, noteAt, quote } from '../dialects/notes.ts';
import { INTERPOLATION } from '../dialects/variables.ts';
import { isComponent } from '../tree/html-elements.ts';
import {
  attribute,
  attributeText,
  type Element,
  isElement,
  type Node,
  text,
  walk,
} from '../tree/nodes.ts';
import { rewrite } from './rewrite.ts';

const DIRECTIVE_NAME = /^(?:v-|[:@#])/;

/** Outside VitePress, only `<script setup>` and a scoped `<style>` are surely Vue's. */
export function leaveOutVue(nodes: Node[], isVitePress: boolean, notes: Problem[]): void {
  if (isVitePress) keepEscapedText(nodes);
  rewrite(nodes, (node) => {
    if (node.type !== 'element') return undefined;
    const report = (note: Note): void => void notes.push(noteAt(node.span, note));

    if (node.name === 'script' || node.name === 'style') {
      if (!isVitePress && !attribute(node, 'setup', 'scoped', 'module')) return undefined;
      report(blockNote(node.name));
      return [];
    }
    return isVitePress ? withoutVue(node, report) : undefined;
  });
}

/** Inside `v-pre`, `{{ x }}` is text. */
function keepEscapedText(nodes: readonly Node[]): void {
  walk(nodes, (node) => {
    if (node.type !== 'element') return;
    const isContainer = node.name === '.Directive' && attributeText(node, 'type') === 'v-pre';
    if (!isContainer && !attribute(node, 'v-pre')) return;

    node.attributes = node.attributes.filter(({ name }) => name !== 'v-pre');
    rewrite(node.children, (child) =>
      isElement(child, INTERPOLATION) ? [text(attributeText(child, 'written') ?? '')] : undefined,
    );
  });
}

function withoutVue(node: Element, report: (note: Note) => void): Node[] | undefined {
  if (node.name === INTERPOLATION) {
    const value = attributeText(node, 'value');
    if (value === undefined) report(expressionNote(attributeText(node, 'written') ?? ''));
    return [text(value ?? '')];
  }
  if (isVueComponent(node.name)) {
    report(leftOut('Vue component', `<${node.name}>`));
    return [{ ...node, name: '.Unknown' }];
  }

  const directive = node.attributes.find(({ name }) => DIRECTIVE_NAME.test(name));
  if (directive) report(expressionNote(directive.name));
  node.attributes = node.attributes.filter(({ name }) => !DIRECTIVE_NAME.test(name));
  return undefined;
}

function isVueComponent(name: string): boolean {
  if (name.startsWith('.') || BUILT_IN_COMPONENTS.has(name)) return false;
  return isComponent(name) || name.includes('-') || name === 'template';
}

function blockNote(name: string): Note {
  const remedy =
    name === 'style'
      ? 'Move its rules to a file, and list that under `css`.'
      : 'Write out what it computes.';
  return { topic: 'Vue block', message: `This Vue \`<${name}>\` is left out. ${remedy}` };
}

function expressionNote(written: string): Note {
  const message = `${quote(written)} needs Vue, so it is left out. Write out what it would show.`;
  return { topic: 'Vue expression', message };
}
