import starlight from "@astrojs/starlight";

export default {
  integrations: [
    starlight({
      title: "Chapter",
      pagefind: false,
      head: [{ tag: "script", attrs: { src: "/egg/egg-playground.js" } }],
    }),
  ],
};
