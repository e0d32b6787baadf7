<script lang="ts">
  import 'go-diagram-element/svelte';
  import type { ObjectData } from 'go-diagram-element';

  let nodes = $state<ObjectData[]>([
    { key: 1, text: 'Order', loc: '0 0' },
    { key: 2, text: 'Ship', loc: '200 80' },
  ]);
  let links = $state<ObjectData[]>([]);
  let isOrthogonal = $state(false);
  let message = $state('');

  function addStep() {
    const key = crypto.randomUUID();
    nodes = [...nodes, { key, text: 'Bill', loc: `0 ${nodes.length * 60}` }];
    links = [...links, { from: 1, to: key }];
  }
</script>

<main>
  <button onclick={addStep}>Add a step</button>
  <label><input type="checkbox" bind:checked={isOrthogonal} /> Right angles</label>

  <go-diagram
    aria-label="Order flow"
    style="height: 400px"
    allow-delete={false}
    {nodes}
    {links}
    onlink-drawn={({ detail }) => (message = `Linked ${detail.data.from} to ${detail.data.to}`)}
    onmodel-changed={({ currentTarget }) => ({ nodes, links } = currentTarget)}
  >
    <go-node-template type="auto" resizable>
      <go-shape figure="rounded-rectangle" bind="fill: color" port-id="" from-linkable to-linkable></go-shape>
      <go-text margin="12" editable sync="text"></go-text>
    </go-node-template>
    <go-link-template routing={isOrthogonal ? 'orthogonal' : 'normal'} corner="6">
      <go-shape></go-shape>
      <go-shape to-arrow="standard"></go-shape>
    </go-link-template>
  </go-diagram>

  <ul>
    {#each nodes as node (node.key)}
      <li>{node.text} at {node.loc}</li>
    {/each}
  </ul>
  <p>Links: {links.length}</p>
  <output>{message}</output>
</main>
