export default {
  title: "Chapter",
  head: [["script", { src: "/egg/egg-playground.js" }]],
};
