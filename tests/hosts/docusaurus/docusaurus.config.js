module.exports = {
  title: "Chapter",
  url: "http://localhost",
  baseUrl: "/",
  scripts: ["/egg/egg-playground.js"],
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false, sitemap: false }]],
  themeConfig: { navbar: { title: "Chapter" } },
};
