#!/usr/bin/env gentee
//^ keyword.directive
