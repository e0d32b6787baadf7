import 'go-diagram-element';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { GoDiagramElement, GoDiagramEventMap, ObjectData } from 'go-diagram-element';

@Component({
  selector: 'order-flow',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './order-flow.component.html',
})
export class OrderFlow {
  readonly nodes = signal<ObjectData[]>([
    { key: 1, text: 'Order', loc: '0 0' },
    { key: 2, text: 'Ship', loc: '200 80' },
  ]);
  readonly links = signal<ObjectData[]>([]);
  readonly isOrthogonal = signal(false);
  readonly message = signal('');

  addStep() {
    const key = crypto.randomUUID();
    this.nodes.update((nodes) => [...nodes, { key, text: 'Bill', loc: `0 ${nodes.length * 60}` }]);
    this.links.update((links) => [...links, { from: 1, to: key }]);
  }

  announce({ detail }: GoDiagramEventMap['link-drawn']) {
    this.message.set(`Linked ${detail.data.from} to ${detail.data.to}`);
  }

  readBack(diagram: GoDiagramElement) {
    this.nodes.set(diagram.nodes);
    this.links.set(diagram.links);
  }
}
