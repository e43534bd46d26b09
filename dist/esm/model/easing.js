const easings = {
    linear: (t) => t,
    swing: (t) => (1 - Math.cos(t * Math.PI)) / 2,
    easeIn: (t) => t ** 3,
    easeOut: (t) => 1 - (1 - t) ** 3,
    easeInOut: (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
};

export { easings };
