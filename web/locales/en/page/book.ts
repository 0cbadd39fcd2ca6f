/** What is added to the book's pages. egg-book.js holds these in every language. */
export const bookText = {
  check: "Check my solution",
  loading: "Checking…",
  carryOn: "Continue in Your interpreter",
  solved: "Solved. Your code passes every case.",
  unsolved: "Not solved yet.",
  notStarted: "Not started yet. Click the code above, and write your answer there.",
  blocked: "The browser did not open a new tab. Allow pop-ups for this site, and try again.",
  shouldBehave:
    "This runs on a finished Egg, and shows how the program should behave once you have solved the exercise.",
};

export type BookText = typeof bookText;
