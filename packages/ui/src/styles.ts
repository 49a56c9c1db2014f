// Gives `import "@listwise/ui/styles.css"` a declaration, which TypeScript asks of every import.
export {};
