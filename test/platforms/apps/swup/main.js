import Swup from 'swup';

new Swup({ animationSelector: false }).hooks.on('enable', () => (window.isHydrated = true));
