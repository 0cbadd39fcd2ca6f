export const listingText = {
  bytecode: "Bytecode listing",
  javascript: "Generated JavaScript",
  about: {
    bytecode: "What the interpreter runs. The cursor's expression is marked.",
    javascript: "What the compiler writes. The cursor's expression is marked.",
  },
  stale: "From the last text that parsed.",
  empty: "This appears once the program parses.",
};

export type ListingText = typeof listingText;
