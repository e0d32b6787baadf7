<script setup lang="ts">
import 'go-diagram-element/vue';
import type { GoDiagramElement, ObjectData } from 'go-diagram-element';
import { ref } from 'vue';

const nodes = ref<ObjectData[]>([
  { key: 1, text: 'Order', loc: '0 0' },
  { key: 2, text: 'Ship', loc: '200 80' },
]);
const links = ref<ObjectData[]>([]);
const isOrthogonal = ref(false);
const message = ref('');

function addStep() {
  const key = crypto.randomUUID();
  nodes.value = [...nodes.value, { key, text: 'Bill', loc: `0 ${nodes.value.length * 60}` }];
  links.value = [...links.value, { from: 1, to: key }];
}

function readBack(diagram: GoDiagramElement) {
  nodes.value = diagram.nodes;
  links.value = diagram.links;
}
</script>

<template>
  <main>
    <button @click="addStep">Add a step</button>
    <label><input v-model="isOrthogonal" type="checkbox" /> Right angles</label>

    <go-diagram
      aria-label="Order flow"
      style="height: 400px"
      :allow-delete="false"
      :nodes="nodes"
      :links="links"
      @link-drawn="({ detail }) => (message = `Linked ${detail.data.from} to ${detail.data.to}`)"
      @model-changed="readBack($event.currentTarget)"
    >
      <go-node-template type="auto" resizable>
        <go-shape figure="rounded-rectangle" bind="fill: color" port-id="" from-linkable to-linkable />
        <go-text margin="12" editable sync="text" />
      </go-node-template>
      <go-link-template :routing="isOrthogonal ? 'orthogonal' : 'normal'" corner="6">
        <go-shape />
        <go-shape to-arrow="standard" />
      </go-link-template>
    </go-diagram>

    <ul>
      <li v-for="node in nodes" :key="String(node.key)">{{ node.text }} at {{ node.loc }}</li>
    </ul>
    <p>Links: {{ links.length }}</p>
    <output>{{ message }}</output>
  </main>
</template>
