export default function (config) {
  config.addPassthroughCopy("egg");
  config.ignores.add("egg");
}
