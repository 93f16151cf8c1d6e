title: Plain language
