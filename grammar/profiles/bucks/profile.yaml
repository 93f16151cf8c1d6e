title: Bucks County
extends: generic
