export default {
  hostname: 'localhost',
  middleware: [(context, next) => (context.path === '/' ? context.redirect('/demo/') : next())],
};
