import 'go-diagram-element';

document.querySelector('go-diagram').model = {
  nodeDataArray: [1, 2, 3].map((key) => ({ key, text: `Step ${key}`, loc: `${key} 0` })),
  linkDataArray: [
    { from: 1, to: 2 },
    { from: 2, to: 3 },
  ],
};
