# frozen_string_literal: true

# Someone who may sign in.
class User < ActiveRecord::Base
  has_secure_password
  has_many :sessions
end
