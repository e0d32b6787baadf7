// What the demo pages share: links to each other, a light and dark switch, and a view of the page's own source.
const nav = document.createElement('nav');
nav.innerHTML = `<a href="./">Editor</a><a href="gallery.html">Gallery</a><a href="playground.html">Playground</a>
  <button>Source</button><button></button>`;
const [source, scheme] = nav.querySelectorAll('button');
for (const link of nav.querySelectorAll('a'))
  if (link.pathname === location.pathname.replace(/index\.html$/, '')) link.ariaCurrent = 'page';
document.querySelector('header').append(nav);

function useScheme(isDark) {
  document.documentElement.style.colorScheme = isDark ? 'dark' : 'light';
  scheme.textContent = isDark ? 'Light' : 'Dark';
  scheme.onclick = () => {
    sessionStorage.setItem('scheme', isDark ? 'light' : 'dark');
    useScheme(!isDark);
  };
}
const chosen = sessionStorage.getItem('scheme');
useScheme(chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches);

source.onclick = async () => {
  const dialog = Object.assign(document.createElement('dialog'), { ariaLabel: 'Source of this page' });
  dialog.innerHTML = '<form method="dialog"><button>Close</button></form><pre></pre>';
  dialog.querySelector('pre').textContent = await (await fetch(location.href)).text();
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
};
