const english = {
    topLink: 'Back to top',
    toggle: 'Subsections of %',
    foldAll: 'Fold all',
    unfoldAll: 'Unfold all',
    breadcrumb: 'You are here',
    drawer: 'Contents',
    close: 'Close',
};

export { english };
