/**
 * Whether this is a plain `npm test`, which starts no server or browser and leaves out the slowest tests.
 * CI sets TEST_REQUIRE_ALL, which makes the same command run everything.
 */
export const isQuickRun: boolean = !!process.env.TEST_QUICK && !process.env.TEST_REQUIRE_ALL;
