title: Berks County
extends: generic
