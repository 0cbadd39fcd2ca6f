const core = require("./core.cjs");
class Interpreter {
  parse(text) {
    return core.read(text);
  }
  run(text) {
    return core.go(text);
  }
}
