# frozen_string_literal: true

# Signs users in.
class SessionsController < ApplicationController
  skip_before_action :require_login

  def new; end

  def create
    user = User.find_by(username: params[:username])
    if user&.authenticate(params[:password])
      sign_in(user)
      redirect_to products_path
    else
      redirect_to login_path, alert: 'The name or the password is wrong.'
    end
  end

  private

  def sign_in(user)
    reset_session
    cookies.signed[:session_id] = { value: user.sessions.create!.id, httponly: true }
  end
end
