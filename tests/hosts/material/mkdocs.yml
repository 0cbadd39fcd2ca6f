site_name: Chapter
site_url: http://localhost/
theme:
  name: material
  font: false
  features: [search.highlight, navigation.instant]
  palette:
    - scheme: default
      toggle: { icon: material/weather-night, name: Dark }
    - scheme: slate
      toggle: { icon: material/weather-sunny, name: Light }
extra_javascript: [egg/egg-playground.js]
markdown_extensions:
  - pymdownx.superfences
  - pymdownx.highlight:
      pygments_lang_class: true
      extend_pygments_lang: [{ name: egg, lang: text }]
