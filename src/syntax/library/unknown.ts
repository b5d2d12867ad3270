/** What an analysis calls in place of any unknown procedure. */
export const UNKNOWN_CODE = `
(define (%unknown-code) (%unknown))
`;
