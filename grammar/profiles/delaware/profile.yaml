title: Delaware County
extends: generic
