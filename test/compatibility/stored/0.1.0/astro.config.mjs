import langtour from 'langtour';

export default {
  site: 'https://shapes.example.org',
  base: '/docs/',
  integrations: [langtour({ root: '.', strict: true, components: { Footer: './theme/Footer.astro' } })],
};
