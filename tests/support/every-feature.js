// A stage in a test has every feature's state, as one in the page does.
import.meta.glob('../../scripts/features/*/register.ts', { eager: true });
