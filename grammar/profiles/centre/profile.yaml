title: Centre County
extends: generic
