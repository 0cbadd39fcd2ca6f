site_name: Chapter
theme:
  name: mkdocs
  highlightjs: false
extra_javascript: [egg/egg-playground.js]
