import { Drafts } from "../../shared/storage/drafts.js";
import { Store } from "../../shared/storage/store.js";

const prefix = "interpreter:";

/** Records under keys that the playground never lists. */
class StoreApart extends Store {
  override read(key: string) {
    return super.read(prefix + key);
  }

  override write(key: string, record: object) {
    return super.write(prefix + key, record);
  }

  override remove(key: string): void {
    super.remove(prefix + key);
  }

  override keys(startingWith: string): string[] {
    return super.keys(prefix + startingWith).map((key) => key.slice(prefix.length));
  }
}

export function interpreterDrafts(): Drafts {
  return new Drafts(new StoreApart(), new StoreApart("sessionStorage"));
}
